@import java.time.Instant
@import org.jointly.store.TrainingJob
@param Visit visit
@param TrainingJob job
@param Instant now
@param boolean watched = true
@template.badge(TrainingPages.badge(job, now))
<span class="small">${TrainingPages.state(job, now)}</span>
@if(!job.hasEnded() && watched)
  <progress value="${job.progress()}" aria-label="Job ${job.id()}" data-progress="${TrainingPages.progressLink(job, now)}"></progress>
@endif
