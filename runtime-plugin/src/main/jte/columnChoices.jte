@param ColumnChoices drops
<div class="stack tight">
  @for(var doubt : drops.doubts())
    <div class="notice warn small stack tight">
      <p>${doubt.reason()}</p>
      @if(!doubt.values().isEmpty())
        <div class="row" role="group" aria-label="Values of ${doubt.header()} that count"><strong>Count the rows with</strong>
          @for(String value : doubt.values())<label class="nowrap"><input type="checkbox" name="${drops.name("keep", doubt.column())}" value="${value}" aria-label="Count ${value}"> ${value.isEmpty() ? "(empty)" : value}</label>@endfor
        </div>
        @if(drops.sample().fields().contains("stock_change"))
          <div class="row" role="group" aria-label="Values of ${doubt.header()} that are returns"><strong>Take as returns</strong>
            @for(String value : doubt.values())<label class="nowrap"><input type="checkbox" name="${drops.name("returns", doubt.column())}" value="${value}" aria-label="Take ${value} as a return"> ${value.isEmpty() ? "(empty)" : value}</label>@endfor
          </div>
        @endif
      @endif
    </div>
  @endfor
  <div class="scroll" tabindex="0"><table class="dense sample">
    <thead><tr>
      @for(int column : drops.columns())
        !{String choice = drops.choice(column);}
        <th scope="col" class="${choice.equals(ColumnChoices.OPEN) ? "asked" : null}">
          <input type="hidden" name="${drops.name("shown", column)}" value="${choice}">
          <select name="${drops.name("column", column)}" aria-label="What ${drops.title(column)} holds in ${drops.sample().file()}">
            @if(choice.equals(ColumnChoices.OPEN))<option value="${choice}" selected>Choose…</option>@endif
            @if(choice.equals(ColumnChoices.FILTER))<option value="${choice}" selected>Picks the rows</option>@endif
            <option value="" selected="${choice.isEmpty()}">Not used</option>
            @for(String field : drops.fields(column))<option value="${field}" selected="${field.equals(choice)}">${Wording.field(field)}</option>@endfor
          </select>
          <div>${drops.title(column)}</div>
        </th>
      @endfor
    </tr></thead>
    <tbody>
    @for(var row : drops.sample().rows())
      <tr>@for(int column : drops.columns())<td class="${drops.choice(column).equals(ColumnChoices.OPEN) ? "asked" : drops.choice(column).isEmpty() ? "soft" : null}">${row.get(column)}</td>@endfor</tr>
    @endfor
    </tbody>
  </table></div>
</div>
