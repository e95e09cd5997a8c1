@param String heading
@param org.jointly.tables.Reading reading
<section class="card stack tight">
  <h2>${heading} <span class="soft small plain">${reading.file()}</span></h2>
  <p><strong>${Figures.quantity(reading.rowsUsed())} of ${Figures.count(reading.rows(), "row")} used.</strong> <span class="soft">${reading.format()}; ${reading.layout()}.</span></p>
  <dl class="facts">
    @for(var column : reading.columns().entrySet())<dt>${Wording.action(column.getKey())}</dt><dd>from <code>${column.getValue()}</code></dd>@endfor
  </dl>
  @for(var left : reading.leftOut())
    <p class="notice warn small">${Figures.count(left.rows(), "row")} left out: ${left.reason()}.<br>${String.join("; ", left.examples())}</p>
  @endfor
  @for(String note : reading.notes())<p class="soft small">${Wording.withoutFlags(note)}</p>@endfor
</section>
