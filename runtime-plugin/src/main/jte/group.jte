@import org.jointly.engine.proposal.Alert
@import org.jointly.engine.group.GroupReport
@import org.jointly.engine.proposal.Overview
@import org.jointly.engine.proposal.Proposal
@import org.jointly.engine.site.Page
@import org.jointly.engine.site.Week
@param Visit visit
@param GroupReport report
@param Overview.Row row
@param Week week
@param Page<GroupItemRow> items
@param WeeklyChart demand
@param WeeklyChart stock
@param Page<Proposal> weeks
!{var group = report.group(); long notes = row.alerts().stream().filter(alert -> alert.kind() == Alert.Kind.NOTE).count();}
@template.groupLayout(visit = visit, group = group, title = "Demand and stock", charts = true, content = @`
  @if(report.fault() != null)<p class="notice bad">${report.fault()}</p>@endif
  @for(var alert : row.alerts())
    @if(alert.kind() != Alert.Kind.NOTE && !alert.reason().equals(report.fault()))<p class="notice ${Wording.alert(alert).tone().css()}"><strong>${Wording.alert(alert).text()}.</strong> ${alert.reason()}</p>@endif
  @endfor
  @if(group.snoozedIn(week))<p class="notice">Snoozed: no order is proposed before ${Figures.day(group.snoozedUntil().monday())}.</p>@endif
  <div class="spread">
    <p class="soft">The charts add up all of the group's items.@if(notes > 0) Its latest proposal has <a href="${Link.proposal(row.proposal().id())}#checks">${Figures.count(notes, "note")}</a>.@endif</p>
    <form class="row" method="post" action="${Link.group(group.id())}">
      @template.csrf(visit)
      @if(group.snoozedIn(week))<button name="do" value="wake">End the snooze</button>@endif
      @if(group.archived())
        <button name="do" value="restore">Restore</button>
      @else
        <button name="do" value="archive" data-confirm="Leave this group out of the weekly runs? You can restore it under Groups.">Archive</button>
        <button name="do" value="run">Decide now</button>
      @endif
    </form>
  </div>
  <div class="columns">
    <section class="card stack tight">
      <h2>Sales, by week</h2>
      @if(demand == null)<div class="empty"><p>The group has no sales history yet.</p></div>@else@template.chart(demand)@endif
    </section>
    <section class="card stack tight">
      <h2>Stock and orders, by week</h2>
      @if(stock == null)<div class="empty"><p>This chart starts with the group's first decision.</p></div>@else@template.chart(stock)@endif
    </section>
  </div>
  @if(items.total() > 0)@template.groupItems(group.id(), items)@endif
  @if(weeks.total() > 0)
    <section class="card flush">
      <header><h2>Week by week</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Week</th><th scope="col">Status</th><th scope="col">Why</th><th scope="col" class="number">Value</th></tr></thead>
        <tbody>
        @for(var proposal : weeks.items())
          <tr>
            <th scope="row" class="nowrap"><a href="${Link.proposal(proposal.id())}">${Figures.week(proposal.week())}</a></th>
            <td>@template.badge(Wording.status(proposal.status()))</td>
            <td class="text"><span class="why" title="${proposal.reason()}">${Wording.gist(proposal.reason())}</span></td>
            <td class="number">${proposal.lineCount() == 0 ? Figures.NONE : Figures.money(proposal.value())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = weeks, link = Link.group(group.id()))
    </section>
  @endif
`)
