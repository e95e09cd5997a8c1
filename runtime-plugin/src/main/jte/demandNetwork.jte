@import java.time.Instant
@import java.util.List
@import java.util.Objects
@import org.jointly.bundle.Bundle
@import org.jointly.engine.forecast.DemandVersion
@import org.jointly.engine.site.Page
@import org.jointly.store.ModelEvent
@import org.jointly.store.Roles
@import org.jointly.store.TrainingJob
@param Visit visit
@param Page<DemandVersion> page
@param DemandVersion champion
@param String need
@param Roles roles
@param Integer former
@param TrainingJob job
@param Instant now
@param List<ModelEvent> log
@template.setupLayout(visit = visit, title = "Demand network", content = @`
  <section class="card stack tight">
    @if(champion == null)
      <p class="lead" id="headline">The site forecasts without a demand network.</p>
      <p>A demand network learns from all your items where the forecast tends to go wrong. It needs 39 weeks of sales, and is put in use only if it does about as well as the plain forecast, or better, in weeks that it was not trained on.</p>
    @else
      <p class="lead" id="headline">Version ${champion.number()} ${champion.replay().score().weight() > 0 ? "is in use" : "is the champion, but the plain forecast decides"}.</p>
      <p>${champion.replay().score().describe()} Jointly replays it after each week's run.</p>
      @if(need != null && champion.replay().score().weight() > 0)<p class="notice warn">${need}</p>@endif
    @endif
  </section>
  @template.trainingCard(visit = visit, job = job, now = now, action = "setup/network/training")
  @if(page.total() > 0)
    <form class="card flush" method="post" action="setup/network">
      @template.csrf(visit)
      <input type="hidden" name="champion" value="${roles.champion()}">
      <header><h2>Versions</h2><p class="soft small">The champion joins the forecast. The challenger is replayed each week beside it, and changes no order.</p></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">Version</th><th scope="col">Published</th><th scope="col">In the server's latest replay</th><th scope="col"><span class="unseen">Actions</span></th></tr></thead>
        <tbody>
          @for(var version : page.items())
            !{int number = version.number(); boolean inUse = Objects.equals(roles.champion(), number); var replay = version.replay();}
            <tr class="${inUse ? "current" : null}">
              <th scope="row"><a href="${Link.with("setup/network/version", "version", number)}">Version ${number}</a> @template.modelRole(roles, number)</th>
              <td class="soft nowrap">${visit.time(version.publishedAt())}<div class="small">${version.publishedBy()}</div></td>
              <td class="text small">${replay.score().describe()} @if(replay.score().weight() > 0)${replay.objection()}@endif</td>
              <td class="actions"><span class="row">
                @if(Objects.equals(roles.challenger(), number))
                  <button name="challenge" value="">End trial</button>
                @elseif(!inUse)
                  <button name="challenge" value="${number}" aria-label="Put version ${number} on trial">Trial</button>
                @endif
                @if(!inUse && replay.objection() != null)
                  <button class="danger" name="force" value="${number}" data-confirm="${replay.objection()} Promote version ${number} all the same?">Promote anyway</button>
                @elseif(!inUse)
                  <button name="promote" value="${number}" aria-label="Promote version ${number}">Promote</button>
                @endif
              </span></td>
            </tr>
          @endfor
        </tbody>
      </table></div>
      <footer class="bar">
        <input class="grow" name="reason" value="${visit.form().text("reason")}" maxlength="500" aria-label="Reason" placeholder="Reason for promoting or rolling back (optional)" data-no-enter>
        @if(champion != null)<button name="rollback" value="yes">Roll back to ${former == null ? "no network" : "version " + former}</button>@endif
        <span class="soft small" data-while-busy hidden>This takes some seconds.</span>
      </footer>
      @template.pager(page = page, link = "setup/network")
    </form>
  @endif
  <form class="card row bottom" method="post" action="setup/network/upload" enctype="multipart/form-data" data-most-bytes="${Bundle.MAX_BYTES}" data-too-large="${Form.tooLarge(Bundle.MAX_BYTES)}">
    @template.csrf(visit)
    <label class="field grow"><span>Upload a network that train-forecast wrote</span><input type="file" name="bundle" accept=".zip" required></label>
    <button>Upload</button>
    <span class="soft small" data-while-busy hidden>Replaying your latest weeks.</span>
  </form>
  @template.modelLog(visit, log)
`)
