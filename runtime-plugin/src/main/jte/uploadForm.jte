@import org.jointly.engine.site.Settings
@param Visit visit
@param boolean isNew
@param Settings settings
@param long limit
<form class="card stack narrow" method="post" action="${visit.request().link()}" enctype="multipart/form-data" data-most-bytes="${limit}" data-too-large="${Form.tooLarge(limit)}">
  @template.csrf(visit)
  @if(isNew)
    <div class="fields">
      <label class="field"><span>Name of the group</span><input name="name" value="${visit.form().text("name")}" maxlength="200" required><small>Usually the supplier's name.</small></label>
      @template.numberField(name = "orderCost", label = "Cost of one order", value = visit.form().typedOr("orderCost", settings.orderCost()), help = "Freight, handling and paperwork, whatever the order's size.")
    </div>
  @else
    <div><h2>Bring the group up to date</h2><p class="soft">Choose any of the three. Sales replace the days that they cover, and whatever the files do not mention stays as it is.</p></div>
  @endif
  @template.fileField(name = UploadPages.ITEMS, label = "Items", required = isNew, help = @`One row an item, with <code>sku</code> and <code>unit_cost</code>. Without <code>holding_cost</code> and <code>backlog_cost</code>, holding is ${Figures.quantity(settings.holdingPercent())}% a year and the service level ${Figures.quantity(settings.servicePercent())}%. You can add <code>lead_time_weeks</code>, <code>pack_size</code> and <code>min_order</code>.`)
  @template.fileField(name = UploadPages.SALES, label = "Sales", required = isNew, help = @`One row a sale, with <code>sku</code>, <code>date</code> and <code>quantity</code>; or one column a week. A year or more is best.`)
  @template.fileField(name = UploadPages.STOCK, label = isNew ? "Stock (optional)" : "Stock", required = false, help = @`<code>sku</code> and <code>on_hand</code>, and perhaps <code>on_order</code> and <code>reserved</code>.${isNew ? " Without it, you type the stock in the next step." : ""}`)
  @if(isNew)
    <details>
      <summary>Codes for the ERP's import file</summary>
      <div class="fields">
        <label class="field"><span>Supplier</span><input name="supplier" value="${visit.form().text("supplier")}" maxlength="200"></label>
        <label class="field"><span>Warehouse</span><input name="warehouseCode" value="${visit.form().text("warehouseCode")}" maxlength="200"></label>
      </div>
    </details>
  @endif
  <p class="row"><button class="primary">Preview</button><span class="soft small">CSV or Excel, as your ERP exports it. Nothing is saved yet.</span></p>
</form>
