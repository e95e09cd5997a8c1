@import org.jointly.engine.proposal.Alert
@import org.jointly.engine.proposal.Overview
@import org.jointly.engine.proposal.Status
@import org.jointly.engine.site.Week
@param Visit visit
@param Overview.Row row
@param Week week
!{var group = row.group(); var proposal = row.proposal();}
!{boolean waits = proposal != null && proposal.status().awaitsApproval();}
!{String ticket = waits ? ProposalRevision.of(proposal).text() : "";}
!{var urgent = row.alerts().stream().filter(each -> each.kind() != Alert.Kind.NOTE).toList();}
!{var alert = urgent.isEmpty() ? null : urgent.get(0); int notes = row.alerts().size() - urgent.size();}
<tr>
  <td class="tick">@if(waits)<input type="checkbox" name="proposal" value="${ticket}" aria-label="Tick ${group.name()}" checked="${visit.form().all("proposal").contains(ticket)}">@endif</td>
  <th scope="row" class="name">
    <a href="${proposal == null ? Link.group(group.id()) : Link.proposal(proposal.id())}">${group.name()}</a>
    <div class="soft small">${Wording.place(group.details())}</div>
  </th>
  <td><div class="badges">
    @for(var badge : urgent.stream().map(Wording::alert).distinct().toList())@template.badge(badge)@endfor
    @if(proposal == null)
      <span class="badge">Not run yet</span>
    @elseif(proposal.status() != Status.FAILED || alert == null)
      @template.badge(Wording.status(proposal.status()))
    @endif
    @if(notes > 0)<a class="small nowrap" href="${Link.proposal(proposal.id())}#checks">${Figures.count(notes, "note")}</a>@endif
    @if(proposal != null && !proposal.week().equals(week))<span class="soft small nowrap">${Figures.week(proposal.week())}</span>@endif
    @for(var order : row.urgent())<a class="small nowrap" href="${Link.proposal(order.id())}">Urgent: ${Figures.money(order.value())}${order.status().awaitsApproval() ? ", to approve" : ""}</a>@endfor
  </div></td>
  <td class="text">
    @if(row.waitsThoughShort())
      <span class="why" title="${proposal.reason()}">${Wording.gist(proposal.reason())}</span>
      <a class="small" href="${Link.proposal(proposal.id())}#checks">See what is running out</a>
    @elseif(alert != null)
      <span class="why" title="${alert.reason()}">${alert.reason()}</span>
      @if(alert.kind() == org.jointly.engine.proposal.Alert.Kind.OPEN_ORDER)<a class="small" href="${Link.group(group.id(), "orders")}">See the open orders</a>
      @elseif(alert.proposalId() != null && alert.proposalId() != proposal.id())<a class="small" href="${Link.proposal(alert.proposalId())}">Open that proposal</a>@endif
    @else
      <span class="why" title="${proposal == null ? null : proposal.reason()}">${proposal == null ? "It waits for its first decision." : Wording.gist(proposal.reason())}</span>
    @endif
  </td>
  <td class="number wide-only">${proposal == null || proposal.lineCount() == 0 ? Figures.NONE : Figures.quantity(proposal.lineCount())}</td>
  <td class="number">${proposal == null || proposal.lineCount() == 0 ? Figures.NONE : Figures.money(proposal.value())}</td>
  <td class="actions">@if(waits)<button name="approve" value="${ticket}" aria-label="Approve ${group.name()}">Approve</button>@endif</td>
</tr>
