@import java.util.stream.Collectors
@param org.jointly.tables.Reading reading
<p><strong>${Figures.quantity(reading.rowsUsed())} of ${Figures.count(reading.rows(), "row")} used.</strong> <span class="soft">${reading.format()}; ${reading.layout()}.</span></p>
!{String renamed = reading.columns().entrySet().stream().filter(column -> !column.getKey().equalsIgnoreCase(column.getValue())).map(column -> Wording.field(column.getKey()) + " from “" + column.getValue() + "”").collect(Collectors.joining(". "));}
@if(!renamed.isEmpty())<p class="soft small">${renamed}.</p>@endif
@if(!reading.unused().isEmpty())<p class="soft small">Not used: ${String.join(", ", reading.unused())}.</p>@endif
@for(var left : reading.leftOut())
  <p class="notice warn small">${Figures.count(left.rows(), "row")} left out: ${left.reason()}.<br>${String.join("; ", left.examples())}</p>
@endfor
@for(String note : reading.notes())<p class="soft small">${Wording.withoutFlags(note)}</p>@endfor
