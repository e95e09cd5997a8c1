@import org.jointly.engine.proposal.Alert
@param Visit visit
@param Alert alert
@param boolean current
!{var accepted = alert.accepted(); var badge = Wording.alert(alert);}
<div class="stack tight">
  <p>@template.badge(badge) @if(alert.kind() == Alert.Kind.HELD && accepted == null)<strong>Nothing is approved automatically.</strong> @endif${alert.reason()}</p>
  @if(accepted != null)<p class="soft small">Accepted by ${accepted.by()} on ${visit.time(accepted.at())}, until its cause changes.@if(!accepted.note().isEmpty()) “${accepted.note()}”@endif</p>@endif
  @if(current && alert.code() != null)
    <form class="row" method="post" action="${Link.with("proposal/alert", "id", alert.proposalId())}">
      @template.csrf(visit)
      <input type="hidden" name="code" value="${alert.code()}">
      @if(accepted == null)
        <input name="why" maxlength="500" aria-label="Why “${badge.text()}” is acceptable" placeholder="Why it is right (optional)">
        <button name="do" value="accept" aria-label="Accept “${badge.text()}”">Accept</button>
      @else
        <button name="do" value="reopen" aria-label="Undo accepting “${badge.text()}”">Undo</button>
      @endif
    </form>
  @endif
</div>
