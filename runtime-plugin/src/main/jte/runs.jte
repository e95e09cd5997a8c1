@import org.jointly.engine.run.Run
@import org.jointly.engine.site.Page
@param Visit visit
@param Page<Run> page
@template.layout(visit = visit, title = "Runs", section = "runs", content = @`
  <header class="spread">
    <div><h1>Runs</h1><p class="soft">Running a week again is safe: it leaves alone whatever a planner has acted on.</p></div>
    @template.runButtons(visit)
  </header>
  @template.notice(visit)
  <section class="card flush">
    @if(page.total() == 0)
      <div class="empty"><h2>No runs yet</h2><p>A run decides every group. A dry run shows what it would decide, and makes no proposal.</p></div>
    @else
      <div class="scroll"><table>
        <thead><tr><th scope="col">Started</th><th scope="col">Week</th><th scope="col">By</th><th scope="col" class="number">Groups</th><th scope="col" class="number">Failed</th><th scope="col" class="number">Orders</th><th scope="col" class="number">Value</th></tr></thead>
        <tbody>
        @for(var run : page.items())
          <tr>
            <th scope="row"><a href="${Link.with("run", "id", run.id())}">${visit.time(run.startedAt())}</a>
              @if(run.dryRun()) <span class="badge">Dry run</span>@endif
              @if(!run.finished()) <span class="badge info">In progress</span>@endif
              @if(run.failure() != null) <span class="badge bad">ERP not read</span>@endif
            </th>
            <td>${Figures.week(run.week())}</td>
            <td>${run.scheduled() ? "The schedule" : run.startedBy()}</td>
            <td class="number">${Figures.quantity(run.progress().groups())}</td>
            <td class="number${run.progress().failed() > 0 ? " changed" : ""}">${Figures.quantity(run.progress().failed())}</td>
            <td class="number">${Figures.quantity(run.progress().orders())}</td>
            <td class="number">${Figures.money(run.progress().value())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = "runs")
    @endif
  </section>
`)
