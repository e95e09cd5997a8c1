@import org.jointly.engine.group.GroupReport
@import org.jointly.engine.site.Page
@import org.jointly.history.CatalogueItem
@param Visit visit
@param GroupReport report
@param Page<CatalogueItem> page
!{var group = report.group();}
@template.groupLayout(visit = visit, group = group, title = "Costs and terms", content = @`
  @if(report.costs() == null)
    <section class="card empty"><h2>No costs yet</h2><p>${report.fault()}</p></section>
  @else
    <form class="stack" method="post" action="${visit.request().link()}">
      @template.csrf(visit)
      <input type="hidden" name="revision" value="${group.revision()}">
      <section class="card stack">
        <div><h2>Each order</h2><p class="soft small">The cost of one order is what you pay whatever its size: freight, handling and paperwork. Leave a limit empty if there is none.</p></div>
        <div class="fields narrow-fields">
          @for(var cell : CostPages.OrderCells.of(report.costs()).all())
            <label class="field"><span>${cell.label()}</span>@template.cell(visit, cell, cell.label(), "None")</label>
          @endfor
        </div>
      </section>
      <section class="card flush">
        <header><h2>Each item</h2><p class="soft small">Holding is the cost of keeping one unit for a year. Backlog is the cost of owing a customer one unit for a year.</p></header>
        <div class="scroll"><table class="dense grid">
          <thead><tr><th scope="col">Item</th>@for(var field : CostField.values())<th scope="col" class="number">${field.label()}</th>@endfor</tr></thead>
          <tbody>
          @for(var item : page.items())
            <tr>
              @template.itemName(item.sku(), item.description())
              @for(var field : CostField.values())<td class="number">@template.cell(visit, field.cell(item), field.label() + " of " + item.sku(), Figures.NONE)</td>@endfor
            </tr>
          @endfor
          </tbody>
        </table></div>
        <footer class="bar stuck">
          <span class="soft small grow">Your figures outlast later uploads and readings of the ERP.${page.total() > page.limit() ? " Save before you turn the page." : ""}</span>
          <span class="row">
            <span class="soft small" data-while-busy hidden>Tuning the policies again…</span>
            <button class="primary" name="save" value="yes">Save</button>
            @if(report.edited())<button name="reset" value="yes" formnovalidate data-confirm="Drop every edited cost and term of this group?">Drop all edits</button>@endif
          </span>
        </footer>
        @template.pager(page = page, link = Link.group(group.id(), "costs"))
      </section>
    </form>
  @endif
`)
