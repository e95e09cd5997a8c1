@import java.time.LocalDate
@import org.jointly.engine.site.Page
@import org.jointly.history.FitReport
@param String group
@param FitReport fit
@param Page<GroupItemRow> page
!{String link = Link.group(group); String here = Link.with(link, "items", page.offset() == 0 ? "" : page.offset() / page.limit() + 1);}
<section class="card flush">
  <header>
    <h2>${Figures.count(page.total(), "item")}</h2>
    @if(fit != null)<p class="soft small">Demand was fitted to ${Figures.count(fit.weeks(), "week")} of sales, from ${Figures.day(LocalDate.parse(fit.firstWeek()))} to the week of ${Figures.day(LocalDate.parse(fit.lastWeek()))}. ${fit.warnings().isEmpty() ? "Nothing in them looks unusual." : "Items with warnings come first."}</p>@endif
  </header>
  <div class="scroll"><table class="dense" id="items">
    <thead><tr><th scope="col">Item</th><th scope="col" class="number">Sold a week</th><th scope="col" class="number">On hand</th><th scope="col">Fit warnings</th></tr></thead>
    <tbody>
    @for(var row : page.items())
      <tr>
        <th scope="row" class="name"><a href="${Link.with(here, "item", row.item().sku())}">${row.item().sku()}</a>@if(!row.item().description().isEmpty())<div class="soft small">${row.item().description()}</div>@endif</th>
        <td class="number">${Figures.tenths(row.weeklySales())}</td>
        <td class="number">${Figures.quantity(row.onHand())}</td>
        <td class="text small">${row.warnings().isEmpty() ? Figures.NONE : String.join(" ", row.warnings())}</td>
      </tr>
    @endfor
    </tbody>
  </table></div>
  @template.pager(page = page, link = link, name = "items")
</section>
