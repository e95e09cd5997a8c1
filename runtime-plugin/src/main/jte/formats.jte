@import org.jointly.erp.OrderFile
<span class="joined">
  <button class="primary" data-download data-needs-selection>Download</button>
  <select name="format" aria-label="File format">
    @for(var format : OrderFile.values())<option value="${format.id()}">${format.label()}</option>@endfor
  </select>
</span>
