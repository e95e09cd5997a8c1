@import java.time.Instant
@import org.jointly.store.TrainingJob
@param Visit visit
@param TrainingJob job
@param Instant now
@param String action
<form class="card stack tight" method="post" action="${action}" id="training">
  @template.csrf(visit)
  <div class="spread">
    <h2 class="grow">Training</h2>
    @if(visit.isAdministrator())
      @if(job == null || job.hasEnded())<button name="train" value="yes">Train a network now</button>@else<button name="cancel" value="${job.id()}">Cancel the training</button>@endif
    @endif
  </div>
  @if(job == null)
    <p class="soft">A worker does the training: <code>./jointly worker --server URL</code>, on any machine.</p>
  @else
    <p role="status">@template.trainingJob(visit = visit, job = job, now = now)</p>
    <p class="soft small">Asked for by ${job.requestedBy()} on ${visit.time(job.requestedAt())}.</p>
  @endif
</form>
