@import java.util.Map
@import org.jointly.engine.run.Run
@import org.jointly.engine.run.RunResult
@import org.jointly.engine.site.Page
@param Visit visit
@param Run run
@param Map<String, String> names
@param Page<RunResult> page
!{String title = (run.dryRun() ? "Dry run" : "Run") + " of " + visit.time(run.startedAt());}
@template.layout(visit = visit, title = title, section = "runs", content = @`
  <header>
    <h1>${title}</h1>
    <p class="soft">${Figures.count(run.progress().done(), "group")}, with ${Figures.count(run.progress().orders(), "order")} worth ${Figures.money(run.progress().value())}.${run.dryRun() ? " No proposal was made." : ""}</p>
  </header>
  @template.runState(run)
  @if(run.retryAt() != null)<p class="notice warn">The groups that could not be read from the ERP are tried again on ${visit.time(run.retryAt())}.</p>@endif
  @if(page.total() > 0)
    <section class="card flush">
      <div class="scroll"><table>
        <thead><tr><th scope="col">Group</th><th scope="col">Result</th><th scope="col">Why</th><th scope="col" class="number">Value</th></tr></thead>
        <tbody>
        @for(var result : page.items())
          <tr>
            <th scope="row" class="name"><a href="${result.proposalId() == null ? Link.group(result.group()) : Link.proposal(result.proposalId())}">${names.get(result.group())}</a></th>
            <td>@template.badge(Wording.outcome(result.outcome()))</td>
            <td class="text soft small">${result.reason()}</td>
            <td class="number">${result.value() == 0 ? Figures.NONE : Figures.money(result.value())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = Link.with("run", "id", run.id()))
    </section>
  @elseif(run.finished())
    <section class="card empty"><h2>There was no group to decide</h2><p>Upload one, or connect the ERP.</p></section>
  @endif
`)
