@import java.util.List
@import org.jointly.engine.proposal.Alert
@param Visit visit
@param List<Alert> alerts
@param boolean current
!{var notes = alerts.stream().filter(alert -> alert.kind() == Alert.Kind.NOTE).toList();}
@if(!alerts.isEmpty())
  <section class="card stack" id="checks" aria-label="What the checks found">
    @for(var alert : alerts)@if(alert.kind() != Alert.Kind.NOTE)@template.checkAlert(visit, alert, current)@endif@endfor
    @if(!notes.isEmpty())
      <details>
        <summary>${Figures.count(notes.size(), "note")}: <span class="plain">${String.join(", ", notes.stream().map(note -> Wording.alert(note).text().toLowerCase(java.util.Locale.ROOT)).distinct().toList())}</span></summary>
        <div class="stack">@for(var alert : notes)@template.checkAlert(visit, alert, current)@endfor</div>
      </details>
    @endif
  </section>
@endif
