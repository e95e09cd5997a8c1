@import org.jointly.engine.group.FurtherTerms
@import org.jointly.engine.group.GroupReport
@import org.jointly.engine.site.Page
@import org.jointly.history.CatalogueItem
@param Visit visit
@param GroupReport report
@param FurtherTerms further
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
        <div><h2>Each order</h2><p class="soft small">The cost of one order is what you pay whatever its size: handling, paperwork, and freight that is not given below. Leave a limit empty if there is none.</p></div>
        <div class="fields narrow-fields">
          @for(var cell : CostPages.OrderCells.of(report.costs()).all())
            <label class="field"><span>${cell.label()}</span>@template.cell(visit, cell, cell.label(), "None")</label>
          @endfor
        </div>
      </section>
      <section class="card stack">
        <h2>Service, freight, calendar and currency</h2>
        <div class="fields five">
          @for(var cell : TermCell.ofGroup(further))
            <label class="field"><span>${cell.label()}</span>@template.termCell(visit, cell, cell.label(), "None")@if(!cell.help().isEmpty())<small>${cell.help()}</small>@endif</label>
          @endfor
        </div>
      </section>
      <section class="card flush">
        <header><h2>Each item</h2><p class="soft small">Holding is the cost of keeping one unit for a year. Backlog is the cost of keeping a customer waiting for one unit for a year; a service target takes its place.</p></header>
        <div class="scroll"><table class="dense grid">
          <thead><tr><th scope="col">Item</th>@for(var field : CostField.values())<th scope="col" class="number">${field.label()}</th>@endfor</tr></thead>
          <tbody>
          @for(var item : page.items())
            <tr>
              @template.itemName(item.sku(), item.description(), group.id())
              @for(var field : CostField.values())<td class="number">@template.cell(visit, field.cell(item), field.label() + " of " + item.sku(), Figures.NONE)</td>@endfor
            </tr>
          @endfor
          </tbody>
        </table></div>
        <header><h2>Each item's service, price breaks and shelf life</h2><p class="soft small">Give the cost of a lost sale, or a selling price, only where customers do not wait. Write price breaks as 100=9.50; 500=9.</p></header>
        <div class="scroll"><table class="dense grid" id="further-terms">
          <thead><tr><th scope="col">Item</th>@for(var cell : TermCell.ofItem(further, ""))<th scope="col" class="number">${cell.label()}</th>@endfor</tr></thead>
          <tbody>
          @for(var item : page.items())
            <tr>
              @template.itemName(item.sku(), item.description(), group.id())
              @for(var cell : TermCell.ofItem(further, item.sku()))<td class="number">@template.termCell(visit, cell, cell.label() + " of " + item.sku(), Figures.NONE)</td>@endfor
            </tr>
          @endfor
          </tbody>
        </table></div>
        <footer class="bar stuck">
          <span class="soft small grow">Your figures outlast later uploads and readings of the ERP.${page.total() > page.limit() ? " Save before you turn the page." : ""}</span>
          <span class="row">
            <span class="soft small" data-while-busy hidden>Deciding again…</span>
            <button class="primary" name="save" value="yes">Save</button>
            @if(report.edited())<button name="reset" value="yes" formnovalidate data-confirm="Drop every edited cost and term of this group?">Drop all edits</button>@endif
          </span>
        </footer>
        @template.pager(page = page, link = Link.group(group.id(), "costs"))
      </section>
    </form>
  @endif
`)
