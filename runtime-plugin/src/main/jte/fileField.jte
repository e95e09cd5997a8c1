@param String name
@param String label
@param boolean required
@param gg.jte.Content help
<label class="field"><span>${label}</span>
  <input type="file" name="${name}" accept=".csv,.tsv,.txt,.xlsx" required="${required}">
  <small>${help}</small>
</label>
