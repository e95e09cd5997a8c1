@param OrderTotals review
@param boolean withFigures = false
@if(review.fault() != null)
  <p class="notice bad">${review.fault()}</p>
@elseif(review.edit() == null)
  <p class="soft small">Change a quantity to see what the change would cost.</p>
@else
  !{var edit = review.edit();}
  <div class="notice${edit.brokenTerms().isEmpty() ? "" : " warn"}">
    <p>Expected ${edit.extraCost() < 0 ? "saving" : "extra cost"}: <strong>${Figures.money(Math.abs(edit.extraCost()))}</strong> against what Jointly proposed. The order is worth ${Figures.money(edit.value())}.</p>
    @if(!edit.brokenTerms().isEmpty())@template.points(edit.brokenTerms())@endif
  </div>
@endif
@if(withFigures)
  <div hidden>@for(var figure : review.figures().entrySet())<span data-for="${figure.getKey()}">${figure.getValue()}</span>@endfor</div>
@endif
