@import java.util.List
@param List<String> sentences
@if(sentences.size() == 1)${sentences.get(0)}@else<ul class="points">@for(String sentence : sentences)<li>${sentence}</li>@endfor</ul>@endif
