@import java.time.Instant
@import org.jointly.engine.proposal.Overview
@import org.jointly.engine.proposal.Status
@import org.jointly.engine.run.Run
@import org.jointly.engine.site.Page
@import org.jointly.engine.site.Week
@import org.jointly.engine.proposal.Pause
@param Visit visit
@param Pause pause
@param Week week
@param Instant nextRun
@param Run run
@param String erpFault
@param Overview.Totals totals
@param Page<Overview.Row> page
@param String search
@param Overview.Filter filter
!{var proposed = totals.of(Status.PROPOSED); var edited = totals.of(Status.EDITED);}
!{var approved = totals.of(Status.APPROVED); var delivered = totals.of(Status.DELIVERED);}
@template.layout(visit = visit, title = "This week", section = "week", content = @`
  <header class="spread">
    <div>
      <h1>This week</h1>
      <p class="soft">${Figures.week(week)} · ${nextRun == null ? "No run is scheduled" : "Next run " + visit.time(nextRun)}</p>
    </div>
    <div class="row">
      @if(approved.groups() + delivered.groups() > 0)<a class="button" href="print">Print approved orders</a>@endif
      @template.runButtons(visit)
    </div>
  </header>
  @template.notice(visit)
  @template.pause(visit, pause)
  @if(erpFault != null)<p class="notice bad">The ERP cannot be reached. ${erpFault}</p>@endif
  @if(run != null)@template.runState(run)@endif
  @if(run == null || run.finished())
    @if(page.items().stream().anyMatch(WeekPages::needsUpload))<p class="notice warn" id="old-stock">Some groups were decided on old stock figures. <a href="import">Import the latest sales and stock</a> before you approve their orders.</p>@endif
  @endif
  <div class="figures">
    <a class="figure${totals.exceptions() > 0 ? " warn" : ""}" href="${WeekPages.link(Overview.Filter.EXCEPTIONS, "")}">Exceptions<strong>${Figures.quantity(totals.exceptions())}</strong>of ${Figures.count(totals.groups(), "group")}</a>
    <a class="figure" href="${WeekPages.link(Overview.Filter.TO_APPROVE, "")}">To approve<strong>${Figures.money(proposed.value() + edited.value())}</strong>in ${Figures.count(proposed.groups() + edited.groups(), "order")}</a>
    <a class="figure" href="${WeekPages.link(Overview.Filter.APPROVED, "")}">Approved<strong>${Figures.money(approved.value() + delivered.value())}</strong>in ${Figures.count(approved.groups() + delivered.groups(), "order")}</a>
    <a class="figure" href="${WeekPages.link(Overview.Filter.NO_ORDER, "")}">No order yet<strong>${Figures.quantity(totals.of(Status.NO_ORDER).groups())}</strong>can wait</a>
  </div>
  <section class="card flush">
    <header class="spread">
      <nav class="chips" aria-label="Show">
        @for(var option : Overview.Filter.values())@template.tab(link = WeekPages.link(option, search), label = Wording.filter(option), current = option == filter)@endfor
      </nav>
      <form class="row" role="search" action="./">
        @if(filter != Overview.Filter.ALL)<input type="hidden" name="show" value="${Form.key(filter)}">@endif
        <input type="search" name="q" value="${search}" aria-label="Search the groups" placeholder="Search groups">
      </form>
    </header>
    @if(page.total() == 0)
      <div class="empty">
        <h2>${search.isEmpty() ? "Nothing here this week" : "No group matches"}</h2>
        <p>${search.isEmpty() ? "No group is in this state." : "The search looks at names, ids, warehouses and suppliers."}</p>
        <a class="button" href="./">Show all groups</a>
      </div>
    @else
      <form method="post" action="./${visit.request().link()}" data-selection>
        @template.csrf(visit)
        <div class="scroll"><table>
          <thead><tr>
            <th class="tick"><input type="checkbox" data-select-all aria-label="Tick every open proposal on this page" hidden></th>
            <th scope="col">Group</th><th scope="col">Status</th><th scope="col">Why</th>
            <th scope="col" class="number wide-only">Lines</th><th scope="col" class="number">Value</th>
            <th scope="col"><span class="unseen">Actions</span></th>
          </tr></thead>
          <tbody>@for(var row : page.items())@template.weekRow(visit, row, week)@endfor</tbody>
        </table></div>
        <footer class="bar">
          <span class="soft small" data-selected aria-live="polite"></span>
          <span class="row">
            <input name="reason" value="${visit.form().text("reason")}" maxlength="500" aria-label="Reason for rejecting or snoozing" placeholder="Reason (optional)" data-no-enter data-needs-selection>
            @template.snooze(bulk = true)
            <button class="danger" name="do" value="reject" data-needs-selection>Reject</button>
            <button class="primary" name="do" value="approve" data-needs-selection>Approve</button>
          </span>
        </footer>
      </form>
      @template.pager(page = page, link = WeekPages.link(filter, search))
    @endif
  </section>
`)
