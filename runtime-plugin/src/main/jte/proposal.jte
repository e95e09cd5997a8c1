@import java.time.LocalDate
@import java.util.List
@import org.jointly.engine.proposal.Alert
@import org.jointly.engine.decision.Fallback
@import org.jointly.engine.group.Group
@import org.jointly.engine.proposal.Proposal
@import org.jointly.engine.proposal.ProposalDetail
@import org.jointly.engine.proposal.Status
@import org.jointly.engine.site.Page
@import org.jointly.engine.site.Week
@import org.jointly.policy.PolicyNames
@import org.jointly.engine.proposal.SupplierOrder
@param Visit visit
@param Group group
@param List<Alert> alerts
@param List<Alert> checks
@param boolean latest
@param ProposalDetail detail
@param List<ProposalRow> lines
@param Page<ProposalRow> page
@param OrderTotals review
@param long liveId
@param LocalDate today
@param String closed
@param List<Proposal> urgent
!{var proposal = detail.proposal(); var why = detail.explanation(); var delivery = proposal.delivery();}
!{boolean open = ProposalPages.isOpen(proposal);}
!{boolean ordered = proposal.status() == Status.APPROVED || proposal.status() == Status.DELIVERED;}
@template.groupLayout(visit = visit, group = group, title = "Proposal", content = @`
  @if(liveId != proposal.id())<p class="notice warn">The group was decided again, so this one is kept only for the record. <a href="${Link.proposal(liveId)}">Open the proposal that replaced it.</a></p>@endif
  <section class="card stack tight">
    <div class="spread">
      <p class="row">@if(proposal.urgent())<span class="badge warn">Urgent</span>@endif
        @if(!proposal.urgent() || proposal.status() != Status.NO_ORDER)@template.badge(Wording.status(proposal.status()))@endif
        <span class="soft">@if(delivery != null)${SupplierOrder.numberOf(proposal.id())} · @endif${Figures.week(proposal.week())} · <a href="${Link.group(group.id(), "policies")}">${Wording.policy(proposal.policy())}</a></span></p>
      <div class="row">
        @if(delivery != null && proposal.week().equals(new Week(today)) && !group.archived())
          <form method="post" action="${Link.with("proposal/urgent", "id", proposal.id())}">@template.csrf(visit)<button>Raise an urgent order</button></form>
        @endif
        @if(ordered)
          <a class="button" href="${Link.with("proposal/print", "id", proposal.id())}">Print the order</a>
          <form method="post" action="download">@template.csrf(visit)<input type="hidden" name="proposal" value="${proposal.id()}">@template.formats() <span class="soft small">Import it only once.</span></form>
        @endif
      </div>
    </div>
    <p class="lead" id="reason">${proposal.reason()}</p>
    @if(proposal.urgent())
      <p>@if(open)Type what you want, then approve. The stock below is from ${visit.time(why.stockAt())}, and includes the week's approved orders. @endif<a href="${Link.proposal(proposal.follows())}">Open the week's order.</a></p>
    @endif
    @if(why.buying().currency().converts())<p class="soft small">The supplier is paid in ${why.buying().currency().code()}@if(proposal.value() > 0): ${Figures.money(why.buying().currency().fromSite(proposal.value()))} for these goods@endif. This page has your own currency.</p>@endif
    @for(String note : why.decision().notes().stream().limit(1).toList())
      @if(lines.stream().noneMatch(line -> note.startsWith(line.item().sku() + " is ")) && why.decision().order() && detail.edits().isEmpty())<p>${note}</p>@endif
    @endfor
    @if(proposal.touched() || !proposal.note().isEmpty())
      <p class="soft small">Last changed by ${proposal.changedBy()} on ${visit.time(proposal.changedAt())}.@if(!proposal.note().isEmpty()) “${proposal.note()}”@endif</p>
    @endif
    @if(delivery != null && delivery.reference() != null && !delivery.reference().isEmpty())<p class="soft small">In the ERP as ${delivery.reference()}.</p>@endif
  </section>
  @if(closed != null && (proposal.status().awaitsApproval() || proposal.urgent()))<p class="notice warn" id="closed">${closed} An order placed now may arrive later than shown.</p>@endif
  @for(var order : urgent)
    @if(order.status() != Status.NO_ORDER)<p class="notice"><a href="${Link.proposal(order.id())}">An urgent order worth ${Figures.money(order.value())}</a> followed this one. @template.badge(Wording.status(order.status()))</p>@endif
  @endfor
  @for(var alert : alerts)
    @if(alert.kind() == Alert.Kind.FAILED)
      <p class="notice bad">The group's latest run failed. ${alert.reason()}</p>
    @elseif(alert.kind() == Alert.Kind.PAUSED)
      <p class="notice bad">${alert.reason()}</p>
    @elseif(alert.kind() == Alert.Kind.WAITING && alert.proposalId() != proposal.id())
      <p class="notice warn">${alert.reason()} <a href="${Link.proposal(alert.proposalId())}">Open it.</a></p>
    @endif
  @endfor
  @if(delivery != null && delivery.failure() != null && ordered)<p class="notice bad">The order has not reached the ERP, and Jointly keeps trying. ${delivery.failure()}</p>@endif
  @if(why.fallback() != null && why.fallback().cause() != Fallback.Cause.MISSING)<p class="notice warn">A fallback policy decided. ${why.fallback().reason()}</p>@endif
  @if(why.staleStock())<p class="notice warn">The stock figures were old: they were read on ${visit.time(why.stockAt())}.</p>@endif
  !{var warnings = why.warnings().stream().filter(text -> alerts.stream().noneMatch(alert -> alert.reason().equals(text))).toList();}
  @if(!warnings.isEmpty())<div class="notice warn">@template.points(warnings)</div>@endif
  @for(var alert : alerts)
    @if(alert.kind() == Alert.Kind.OPEN_ORDER)
      <p class="notice warn">${alert.reason()} <a href="${Link.group(group.id(), "orders")}">See the open orders.</a></p>
    @endif
  @endfor
  @template.checkAlerts(visit, checks, latest)
  <form class="card flush" method="post" action="${Link.with(Link.proposal(proposal.id()), "page", visit.query().text("page"))}" data-review="${Link.with("proposal/review", "id", proposal.id())}">
    @template.csrf(visit)
    <input type="hidden" name="ticket" value="${ProposalRevision.of(proposal).text()}">
    @template.lines(visit, detail, page.items(), review, open, today)
    @if(open && page.total() > page.limit())<footer class="soft small">The order value is that of all pages, and Approve approves them all. Save your changes before you turn the page.</footer>@endif
    @template.pager(page = page, link = Link.proposal(proposal.id()))
    @if(proposal.status() != Status.SUPERSEDED)
      <footer class="bar${open ? " stuck" : ""}">
        <div id="review" aria-live="polite">@if(open || !detail.edits().isEmpty())@template.review(review = review)@endif</div>
        @if(open || ordered)
          <input class="grow" name="note" value="${visit.form().text("note")}" maxlength="500" aria-label="Note or reason" placeholder="Note or reason (optional)" data-no-enter>
        @elseif(!visit.form().text("note").isEmpty())
          <span class="soft">Your note: ${visit.form().text("note")}</span>
        @endif
        <span class="row">
          @if(open)
            <button name="do" value="save">Save changes</button>
            @if(!proposal.urgent())@template.snooze()@endif
            @if(proposal.status().awaitsApproval())<button class="danger" name="do" value="reject" formnovalidate>Reject</button>@endif
            @if(proposal.status().awaitsApproval() || proposal.urgent())
              <button class="primary" name="do" value="approve" data-confirm="${closed == null ? null : closed + " Approve the order all the same?"}">Approve</button>
            @endif
          @elseif(ordered)
            <button class="danger" name="do" value="reject" data-confirm="Withdraw this order? It stops counting as on order, but nothing is cancelled in the ERP.">Withdraw the order</button>
          @elseif(delivery == null && !proposal.urgent())
            <button name="do" value="reopen">Reopen</button>
          @endif
        </span>
      </footer>
    @endif
  </form>
  <details class="card">
    <summary>How this was decided</summary>
    <div class="stack">
      <dl class="facts">
        <dt>Policy</dt><dd>${Wording.policy(proposal.policy())}, ${why.chosen() ? "chosen by a planner" : "picked automatically"}. ${Wording.rule(proposal.policy())}</dd>
        @if(PolicyNames.ON_ANY_FORECAST.contains(proposal.policy()))
          <dt>Demand</dt><dd>The forecast of that week, which is kept with the proposal. <a href="${Link.group(group.id(), "forecast")}">See today's forecast.</a></dd>
          @if(why.demandNetwork() != null)<dt>Demand network</dt><dd>Version ${why.demandNetwork().version()}, with ${Figures.percent(why.demandNetwork().weight())} of the forecast</dd>@endif
        @else
          <dt>Tuned in</dt><dd>@if(why.modelVersion() == null)Jointly's own fit of the sales history@else<a href="${Link.model(group.id(), why.modelVersion())}">Model version ${why.modelVersion()}</a>@endif</dd>
        @endif
        @if(why.fallback() != null)<dt>${why.fallback().cause() == Fallback.Cause.MISSING ? "Why this policy" : "Fallback"}</dt><dd>${why.fallback().reason()}</dd>@endif
        @if(!why.decision().reason().equals(proposal.reason()))<dt>In the policy's words</dt><dd>${why.decision().reason()}</dd>@endif
        <dt>The policy's test</dt><dd>${Figures.quantity(why.decision().testValue())}, against a threshold of ${Figures.quantity(why.decision().threshold())}</dd>
        @if(why.decision().guard() != null)<dt>Safeguard</dt><dd>${why.decision().guard()}</dd>@endif
        @if(!why.decision().notes().isEmpty())<dt>What shaped the order</dt><dd>@template.points(why.decision().notes())</dd>@endif
        <dt>Orders up to</dt><dd>${page.items().stream().map(line -> line.item().sku() + ": " + Figures.rough(line.item().orderUpTo())).collect(java.util.stream.Collectors.joining(" · "))}</dd>
        <dt>Stock read</dt><dd>${visit.time(why.stockAt())}</dd>
        <dt>Decided</dt><dd>${visit.time(proposal.createdAt())}</dd>
        <dt>Order key</dt><dd><code>${proposal.key()}</code></dd>
      </dl>
      <p><a class="button" href="${Link.with("proposal/replay", "id", proposal.id())}">Check by deciding again</a></p>
    </div>
  </details>
`)
