@param String name
@param String label
@param String value
@param String help = ""
@param boolean required = true
<label class="field">
  <span>${label}</span>
  <input type="number" step="any" min="0" name="${name}" value="${value}" required="${required}" placeholder="${required ? null : "None"}">
  @if(!help.isEmpty())<small>${help}</small>@endif
</label>
