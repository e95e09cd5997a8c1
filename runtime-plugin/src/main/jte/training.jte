@import java.time.Instant
@import org.jointly.engine.site.Page
@import org.jointly.store.TrainingJob
@param Visit visit
@param Page<TrainingJob> page
@param Instant now
@template.setupLayout(visit = visit, title = "Training", content = @`
  @if(page.total() == 0)
    <section class="card empty">
      <h2>Nothing has been trained here</h2>
      <p>Ask for a training under <a href="setup/network">Demand network</a>, or on a group's Models tab. Jointly asks for the later ones itself. <code>./jointly worker --server URL</code> does the work.</p>
    </section>
  @else
    <form class="card flush" method="post" action="setup/training">
      @template.csrf(visit)
      <div class="scroll"><table>
        <thead><tr><th scope="col">Job</th><th scope="col">Asked for</th><th scope="col">State</th><th scope="col"><span class="unseen">Actions</span></th></tr></thead>
        <tbody>
          !{var watched = TrainingPages.watched(page.items());}
          @for(var job : page.items())
            <tr>
              <th scope="row" class="name">${job.id()}. <a href="${job.trainsDemand() ? "setup/network" : Link.group(job.group(), "models")}">${job.trainsDemand() ? "Demand network" : job.group()}</a></th>
              <td class="soft nowrap">${visit.time(job.requestedAt())}<div class="small">${job.requestedBy()}</div></td>
              <td class="text">@template.trainingJob(visit = visit, job = job, now = now, watched = watched.contains(job))</td>
              <td class="actions">@if(!job.hasEnded())<button name="cancel" value="${job.id()}" aria-label="Cancel job ${job.id()}">Cancel</button>@endif</td>
            </tr>
          @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = "setup/training")
    </form>
  @endif
`)
