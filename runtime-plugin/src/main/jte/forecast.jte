@import org.jointly.engine.buyer.Fact.FactKind
@import org.jointly.engine.forecast.ForecastItem
@import org.jointly.engine.forecast.StoredEvent
@import org.jointly.engine.group.Group
@import org.jointly.engine.site.Page
@import org.jointly.forecast.ItemSetting
@param Visit visit
@param Group group
@param Page<ForecastItem> items
@param String fault
@param Page<StoredEvent> events
@param Page<ItemSetting> settings
!{String link = Link.group(group.id(), "forecast");}
@template.groupLayout(visit = visit, group = group, title = "Forecast", content = @`
  @if(items.items().isEmpty())
    <section class="card empty"><h2>There is no forecast yet</h2><p>${fault}</p><a class="button" href="${FactPages.link(FactKind.NEW_ITEM, group.id(), "")}">Say what a new item will sell</a></section>
  @else
    <section class="card flush" id="forecast">
      <header class="spread"><h2>Expected sales, by week</h2><a class="button" href="${FactPages.link(FactKind.PROMOTION, group.id(), "")}">Tell it what you know</a></header>
      <div class="scroll" tabindex="0" role="region" aria-label="Expected demand"><table>
        <thead><tr>
          <th scope="col">Item</th>
          @for(int week = 0; week < ForecastPages.WEEKS; week++)<th scope="col" class="number">${Figures.day(items.items().get(0).firstWeek().plus(week).monday())}</th>@endfor
        </tr></thead>
        <tbody>
        @for(var item : items.items())
          <tr>
            <th scope="row" class="name"><a href="${Link.item(group.id(), item.sku())}">${item.sku()}</a> <span class="soft">${item.name()}</span>@for(var note : item.notes())<div class="soft small">${note.text()}</div>@endfor</th>
            @for(int week = 0; week < ForecastPages.WEEKS; week++)
              !{var demand = item.demandIn(week);}
              <td class="number">${Figures.tenths(demand.mean() + demand.booked())}<div class="soft small nowrap">${Figures.quantity(demand.quantile(0.1))} to ${Figures.quantity(demand.quantile(0.9))}</div></td>
            @endfor
          </tr>
        @endfor
        </tbody>
      </table></div>
      <footer class="soft small">Demand should fall within the range in about 8 weeks out of 10. Customer orders are included.</footer>
      @template.pager(page = items, link = link)
    </section>
  @endif
  @template.events(visit, link, events)
  @template.itemSettings(visit, link, settings)
`)
