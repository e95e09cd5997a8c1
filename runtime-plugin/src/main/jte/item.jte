@import org.jointly.engine.buyer.ItemDetail
@import java.util.List
@import org.jointly.engine.site.Page
@import org.jointly.engine.forecast.StoredEvent
@import org.jointly.engine.buyer.Fact.FactKind
@param Visit visit
@param ItemDetail detail
@param Page<StoredEvent> events
!{var item = detail.item(); var group = detail.group(); var lot = detail.costs().terms(); var terms = detail.terms(); var setting = detail.setting();}
!{String link = Link.item(group.id(), item.sku()); String title = item.name().isEmpty() ? item.sku() : item.name();}
@template.layout(visit = visit, title = title, section = "items", charts = true, content = @`
  <header class="spread">
    <div>
      <h1>${title}</h1>
      <p class="soft">@if(!item.name().isEmpty())${item.sku()} · @endif<a href="${Link.group(group.id())}">${group.name()}</a> · <a href="items">All items</a></p>
    </div>
    <a class="button" href="${FactPages.link(FactKind.PROMOTION, group.id(), item.sku())}">Tell it what you know</a>
  </header>
  @template.notice(visit)
  <section class="card spread">
    <p class="lead grow" id="why">${detail.why()}</p>
    @if(detail.proposalId() != null)<a class="button" href="${Link.proposal(detail.proposalId())}">Open the proposal</a>@endif
  </section>
  <div class="beside">
    <section class="card stack tight">
      <h2>Sales and stock, by week</h2>
      @template.chart(chart = ItemPages.chart(detail), large = true)
      <p class="soft small">Sales fall within the range in about 8 weeks out of 10. The stock is that at the end of each week, before any later order.</p>
      @for(String note : detail.notes())<p class="small">${note}</p>@endfor
      <details>
        <summary>The coming weeks in figures</summary>
        <div class="scroll" tabindex="0" role="region" aria-label="The coming weeks"><table class="dense" id="weeks">
          <thead><tr>
            <th scope="col">Week of</th><th scope="col" class="number">Forecast</th><th scope="col" class="number">Likely range</th><th scope="col" class="number">Arriving</th><th scope="col" class="number">Stock</th>
            @if(item.proposed() > 0)<th scope="col" class="number">With this week's order</th>@endif
          </tr></thead>
          <tbody>
          @for(var week : detail.coming())
            <tr>
              <th scope="row" class="nowrap plain">${Figures.day(week.week().monday())}</th>
              <td class="number">${Figures.rough(week.expected())}</td>
              <td class="number">${Figures.quantity(week.low())} to ${Figures.quantity(week.high())}</td>
              <td class="number">${week.arriving() == 0 ? Figures.NONE : Figures.quantity(week.arriving())}</td>
              <td class="number${week.stock() < 0 ? " short" : ""}">${Figures.rough(week.stock())}</td>
              @if(item.proposed() > 0)<td class="number${week.stockWithProposal() < 0 ? " short" : ""}">${Figures.rough(week.stockWithProposal())}</td>@endif
            </tr>
          @endfor
          </tbody>
        </table></div>
      </details>
    </section>
    <div class="stack">
      <section class="card stack tight" id="stock">
        <h2>Stock and open orders</h2>
        <dl class="facts">
          <dt>${item.available() < 0 ? "Owed to customers" : "In stock"}</dt><dd>${Figures.quantity(Math.abs(item.available()))}</dd>
          @for(var line : detail.openOrders())
            <dt>On order</dt><dd>${Figures.quantity(line.quantity())}, due ${Figures.day(line.due())}@if(line.due().isBefore(detail.today())) <span class="badge warn">Late</span>@endif</dd>
          @else
            <dt>On order</dt><dd>Nothing</dd>
          @endfor
        </dl>
        <p class="soft small">${group.stockAt() == null ? "No stock has been read yet." : "As of " + visit.time(group.stockAt()) + ", less what is reserved."}</p>
      </section>
      <section class="card stack tight" id="terms">
        <div class="spread"><h2>Terms</h2><a class="small" href="${Link.group(group.id(), "costs")}" aria-label="Change the terms">Change</a></div>
        <dl class="facts">
          <dt>Unit price</dt><dd>${Figures.money(detail.costs().unitCost())}@for(var offer : terms.priceBreaks())<div class="soft small">${Figures.money(offer.unitCost())} from ${Figures.quantity(offer.quantity())}</div>@endfor</dd>
          <dt>Lead time</dt><dd>${lot.leadTimeWeeks() == 0 ? "Under a week" : Figures.count(lot.leadTimeWeeks(), "week")}</dd>
          @if(lot.packSize() > 0)<dt>Pack</dt><dd>${Figures.quantity(lot.packSize())}</dd>@endif
          @if(lot.minOrder() > 0)<dt>Minimum order</dt><dd>${Figures.quantity(lot.minOrder())}</dd>@endif
          @if(terms.shelfLifeWeeks() > 0)<dt>Shelf life</dt><dd>${Figures.count(terms.shelfLifeWeeks(), "week")}</dd>@endif
          <dt>If it runs out</dt><dd>${terms.losesSales() ? "The sale is lost, at " + Figures.money(terms.lostSaleCost()) + " each" : "Customers wait"}</dd>
          <dt>Service target</dt><dd>${terms.fillRate() > 0 ? Figures.quantity(100 * terms.fillRate()) + "%" : "None"} · <a href="${FactPages.link(FactKind.SERVICE_TARGET, group.id(), item.sku())}" aria-label="Set the service target">Set</a></dd>
        </dl>
        @if(terms.fillRate() == 0)<p class="soft small">With no target, Jointly weighs the cost of stock against the cost of running out.</p>@endif
      </section>
    </div>
  </div>
  @template.events(visit, link, events)
  @if(setting.expectedWeeklySales() != null || setting.likeSku() != null || setting.lastSellingDate() != null)
    @template.itemSettings(visit, link, ListPage.of(Form.EMPTY).cut(List.of(setting)))
  @endif
`)
