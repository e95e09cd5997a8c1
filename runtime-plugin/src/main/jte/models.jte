@import java.time.Instant
@import java.util.List
@import java.util.Objects
@import org.jointly.bundle.Bundle
@import org.jointly.engine.group.Group
@import org.jointly.engine.proposal.ShadowWeek
@import org.jointly.engine.proposal.Status
@import org.jointly.engine.site.Page
@import org.jointly.store.ModelEvent
@import org.jointly.store.ModelVersion
@import org.jointly.store.Roles
@import org.jointly.store.TrainingJob
@param Visit visit
@param Group group
@param Page<ModelVersion> page
@param Roles roles
@param Integer former
@param List<ShadowWeek> shadows
@param List<ModelEvent> log
@param TrainingJob job
@param Instant now
!{boolean admin = visit.isAdministrator();}
@template.groupLayout(visit = visit, group = group, title = "Models", content = @`
  @if(page.total() == 0)
    <section class="card empty">
      <h2>No trained model</h2>
      <p>The group works without one. An administrator can have one trained, or upload it here. Once promoted, it decides in place of the forecast and takes demand as steady. Do that only if Cost rate is near the top under Policies.</p>
    </section>
  @else
    <form class="card flush" method="post" action="${Link.group(group.id(), "models")}">
      @template.csrf(visit)
      <input type="hidden" name="champion" value="${roles.champion()}">
      <header><h2>Versions</h2><p class="soft small">The champion decides. The challenger decides in shadow: its orders are recorded, and never placed.</p></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Version</th><th scope="col">Published</th><th scope="col">Measured in training</th>@if(admin)<th scope="col"><span class="unseen">Actions</span></th>@endif</tr></thead>
        <tbody>
        @for(var version : page.items())
          !{int number = version.number(); boolean champion = Objects.equals(roles.champion(), number);}
          <tr class="${champion ? "current" : null}">
            <th scope="row"><a href="${Link.model(group.id(), number)}">Version ${number}</a> @template.modelRole(roles, number)</th>
            <td class="soft nowrap">${visit.time(version.publishedAt())}<div class="small">${version.publishedBy()}</div></td>
            <td class="text">${Wording.measured(version)}</td>
            @if(admin)
              <td class="actions"><span class="row">
                @if(Objects.equals(roles.challenger(), number))
                  <button name="challenge" value="">End shadow</button>
                @elseif(!champion)
                  <button name="challenge" value="${number}" aria-label="Run version ${number} in shadow">Shadow</button>
                @endif
                @if(!champion && version.objection().isPresent())
                  <button class="danger" name="force" value="${number}" data-confirm="Promote version ${number}, although ${version.objection().get()}?">Promote anyway</button>
                @elseif(!champion)
                  <button name="promote" value="${number}" aria-label="Promote version ${number}">Promote</button>
                @endif
              </span></td>
            @endif
          </tr>
        @endfor
        </tbody>
      </table></div>
      @if(admin)
        <footer class="bar">
          <input class="grow" name="reason" value="${visit.form().text("reason")}" maxlength="500" aria-label="Reason" placeholder="Reason for promoting or rolling back (optional)" data-no-enter>
          @if(former != null)<button name="rollback" value="yes">Roll back to version ${former}</button>@endif
        </footer>
      @endif
      @template.pager(page = page, link = Link.group(group.id(), "models"))
    </form>
  @endif
  @if(admin || job != null)@template.trainingCard(visit = visit, job = job, now = now, action = Link.group(group.id(), "models/training"))@endif
  @if(admin)
    <form class="card row bottom" method="post" action="${Link.group(group.id(), "models/upload")}" enctype="multipart/form-data" data-most-bytes="${Bundle.MAX_BYTES}" data-too-large="${Form.tooLarge(Bundle.MAX_BYTES)}">
      @template.csrf(visit)
      <label class="field grow"><span>Upload a model</span><input type="file" name="bundle" accept=".zip" required></label>
      <button>Upload</button>
    </form>
  @endif
  @if(!shadows.isEmpty())
    <section class="card flush">
      <header><h2>The challenger's latest shadow decisions</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Week</th><th scope="col">Challenger</th><th scope="col">Its reason</th><th scope="col" class="number">In shadow</th><th scope="col" class="number">Real proposal</th></tr></thead>
        <tbody>
        @for(var week : shadows)
          !{var shadow = week.shadow(); var real = week.proposal();}
          <tr>
            <th scope="row" class="nowrap"><a href="${Link.proposal(real.id())}">${Figures.week(real.week())}</a></th>
            <td class="nowrap">Version ${shadow.version()}</td>
            <td class="text"><span class="why" title="${shadow.reason()}">${Wording.gist(shadow.reason())}</span></td>
            <td class="number${(shadow.lineCount() == 0) == (real.lineCount() == 0) ? "" : " changed"}">${shadow.policy() == null ? "Failed" : shadow.lineCount() == 0 ? "No order" : Figures.money(shadow.value())}</td>
            <td class="number">${real.status() == Status.FAILED ? "Failed" : real.lineCount() == 0 ? "No order" : Figures.money(real.value())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
    </section>
  @elseif(roles.challenger() != null)
    <p class="soft">The challenger's shadow decisions appear here from the next run on.</p>
  @endif
  @template.modelLog(visit, log)
`)
