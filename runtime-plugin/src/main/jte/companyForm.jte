@param Visit visit
@param boolean known
@param long limit
<form class="stack tight" method="post" action="import" enctype="multipart/form-data" data-most-bytes="${limit}" data-too-large="${Form.tooLarge(limit)}">
  @template.csrf(visit)
  <label class="field"><span>${known ? "This week's sales and stock" : "Items, sales and stock"}</span>
    <input type="file" name="${CompanyPages.FILES}" accept=".csv,.tsv,.txt,.xlsx" multiple required>
    <small>Choose them all at once, as CSV or Excel. Each is recognised by its columns. ${known ? "Add items, suppliers, open orders, kits' parts or events when they have changed." : "Suppliers, open orders, kits' parts and events are optional."}</small>
  </label>
  <p class="row">
    @if(known)
      <button class="primary" name="save" value="yes">Import and decide</button>
      <button>Preview</button>
    @else
      <button class="primary">Preview</button><span class="soft small">Nothing is saved yet.</span>
    @endif
    <span class="soft small" data-while-busy hidden>Reading the files…</span>
  </p>
</form>
