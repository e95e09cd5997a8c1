@import org.jointly.engine.forecast.StoredEvent
@import org.jointly.engine.site.Page
@param Visit visit
@param String link
@param Page<StoredEvent> events
@if(events.total() > 0)
  <form class="card flush" id="events" method="post" action="${link}">
    @template.csrf(visit)
    <header><h2>Promotions, customer orders and ignored sales</h2></header>
    <div class="scroll"><table>
      <thead><tr>
        <th scope="col">Item</th><th scope="col">Date</th><th scope="col">Kind</th><th scope="col" class="number">Amount</th><th scope="col">Entered</th>
        <th scope="col"><span class="unseen">Actions</span></th>
      </tr></thead>
      <tbody>
      @for(var stored : events.items())
        !{var event = stored.event();}
        <tr>
          <th scope="row" class="name">${event.sku()}</th>
          <td class="nowrap">${Figures.day(event.date())}</td>
          <td>${ForecastPages.label(event.kind())}</td>
          <td class="number">${ForecastPages.amount(event)}</td>
          <td class="soft small">${stored.enteredBy()}, ${visit.time(stored.enteredAt())}</td>
          <td class="actions"><button name="remove" value="${stored.id()}" aria-label="Remove the event of ${event.sku()} on ${Figures.day(event.date())}">Remove</button></td>
        </tr>
      @endfor
      </tbody>
    </table></div>
    @template.pager(page = events, link = link, name = "events")
  </form>
@endif
