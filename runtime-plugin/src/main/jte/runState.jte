@import org.jointly.engine.run.Run
@param Run run
@if(!run.finished())
  <section class="card stack tight" role="status">
    <p><strong>${run.dryRun() ? "A dry run" : "The run"} is in progress.</strong> <span class="soft">This page refreshes when it ends.</span></p>
    <progress value="${RunPages.share(run)}" aria-label="Groups decided" data-progress="${Link.with("run/progress", "id", run.id())}"></progress>
  </section>
@endif
@if(run.failure() != null)<p class="notice bad">This run could not fetch all its data. ${run.failure()}</p>@endif
