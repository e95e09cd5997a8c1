@import org.jointly.engine.forecast.StoredEvent
@import org.jointly.engine.site.Page
@import org.jointly.forecast.DemandEvent
@param Visit visit
@param String link
@param Page<StoredEvent> events
!{var typed = visit.form();}
<form class="card stack" method="post" action="${link}">
  @template.csrf(visit)
  <h2>Add an event</h2>
  <div class="row bottom">
    <label class="field">Item code<input name="sku" value="${typed.text("sku")}" required></label>
    <label class="field">Kind<select name="kind">
      @for(var kind : DemandEvent.Kind.values())<option value="${Form.key(kind)}" selected="${Form.key(kind).equals(typed.text("kind"))}">${ForecastPages.label(kind)}</option>@endfor
    </select></label>
    <label class="field">Date<input type="date" name="date" value="${typed.text("date")}" required></label>
    <label class="field">Amount<input type="number" min="0" step="any" name="amount" value="${typed.text("amount")}"></label>
    <button>Add the event</button>
  </div>
  <p class="soft small">The amount is in stock units. For a promotion it is the share of the week, from 0 to 1. Leave it empty to promote, or leave out, the whole week. For many events, <a href="import">import a file</a>.</p>
</form>
@if(events.total() > 0)
  <form class="card flush" id="events" method="post" action="${link}">
    @template.csrf(visit)
    <header><h2>Events</h2></header>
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
