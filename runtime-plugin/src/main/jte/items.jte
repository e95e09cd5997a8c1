@import java.util.Map
@import org.jointly.engine.site.Page
@import org.jointly.engine.projection.ProjectedItem
@import org.jointly.engine.site.Week
@param Visit visit
@param Page<ProjectedItem> page
@param String search
@param Week week
@param Map<String, String> groups
@template.layout(visit = visit, title = "Items", section = "items", content = @`
  <header class="spread">
    <h1>Items</h1>
    @if(page.total() > 0)<a class="button" href="${FactPages.linkToAll(search)}">Set a service target for ${page.total() == 1 ? "this item" : page.total() == 2 ? "both" : "all " + Figures.quantity(page.total())}</a>@endif
  </header>
  @template.notice(visit)
  <section class="card flush">
    <header class="spread">
      <h2>${Figures.count(page.total(), "item")}</h2>
      <form role="search" action="items"><input type="search" name="q" value="${search}" aria-label="Search the items" placeholder="Code or name"></form>
    </header>
    @if(page.total() == 0)
      <div class="empty"><p>${search.isEmpty() ? "Import the company's files, or connect the ERP." : "No item's code or name holds these words."}</p></div>
    @else
      <div class="scroll"><table class="dense" id="items">
        <thead><tr>
          <th scope="col">Item</th><th scope="col">Group</th>
          <th scope="col" class="number">In stock</th><th scope="col" class="number">On order</th><th scope="col" class="number wide-only">Sells a week</th>
          <th scope="col" class="number">Runs out</th><th scope="col" class="number">To approve</th>
        </tr></thead>
        <tbody>
        @for(var item : page.items())
          <tr>
            @template.itemName(sku = item.sku(), name = item.name(), group = item.group())
            <td class="short-text">${groups.get(item.group())}</td>
            @if(item.projected().isEmpty())
              <td colspan="5" class="soft">Its group's terms contradict each other. Open the item to see how.</td>
            @else
              <td class="number">${Figures.quantity(item.available())}</td>
              <td class="number">${item.onOrder() == 0 ? Figures.NONE : Figures.quantity(item.onOrder())}</td>
              <td class="number wide-only">${Figures.rough(item.weeklySales())}</td>
              <td class="number">${ItemPages.lasts(item, week)}</td>
              <td class="number">${item.proposed() == 0 ? Figures.NONE : Figures.quantity(item.proposed())}</td>
            @endif
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = Link.with("items", "q", search))
    @endif
  </section>
`)
