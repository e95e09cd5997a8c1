@import org.jointly.engine.site.Page
@param String group
@param Page<GroupItemRow> page
<section class="card flush">
  <header><h2>${Figures.count(page.total(), "item")}</h2></header>
  <div class="scroll"><table class="dense" id="items">
    <thead><tr><th scope="col">Item</th><th scope="col" class="number">Sold in an average week</th><th scope="col" class="number">On hand</th><th scope="col">Worth knowing</th></tr></thead>
    <tbody>
    @for(var row : page.items())
      <tr>
        @template.itemName(row.item().sku(), row.item().description(), group)
        <td class="number">${Figures.tenths(row.weeklySales())}</td>
        <td class="number">${Figures.quantity(row.onHand())}</td>
        <td class="text small">${row.warnings().isEmpty() ? Figures.NONE : String.join(" ", row.warnings())}</td>
      </tr>
    @endfor
    </tbody>
  </table></div>
  @template.pager(page = page, link = Link.group(group), name = "items")
</section>
