@import org.jointly.engine.proposal.Pause
@param Visit visit
@param Pause pause
@if(pause != null)
  <div class="notice bad spread" id="pause">
    <p><strong>Automatic approval and delivery are paused.</strong> ${pause.reason()}</p>
    @if(visit.isAdministrator())
      <form method="post" action="resume">@template.csrf(visit)<button data-confirm="Is the date right, and does Jointly know of every order that the ERP holds? Approved orders will go out.">Resume</button></form>
    @endif
  </div>
@endif
