@import java.nio.file.Path
@import org.jointly.engine.imports.ImportEntry
@import org.jointly.engine.site.Page
@param Visit visit
@param boolean known
@param Path folder
@param long limit
@param Page<ImportEntry> log
@template.layout(visit = visit, title = "Import", section = "import", content = @`
  <header>
    <h1>Import</h1>
    <p class="soft">One import keeps every supplier's group up to date. Whatever the files do not mention stays as it is.</p>
  </header>
  @template.notice(visit)
  @if(folder != null)<p class="notice">New files in <code>${folder.toString()}</code> are imported before each run.</p>@endif
  <div class="columns">
    <section class="card stack"><h2>${known ? "Bring the company up to date" : "Import the company"}</h2>@template.companyForm(visit, known, limit)</section>
    <section class="card stack tight"><h2>What the files hold</h2>@template.companyFiles()</section>
  </div>
  @if(log.total() > 0)
    <section class="card flush">
      <header><h2>Earlier imports</h2></header>
      <div class="scroll"><table>
        <thead><tr><th scope="col">When</th><th scope="col">By</th><th scope="col">Result</th></tr></thead>
        <tbody>
        @for(var entry : log.items())
          <tr>
            <th scope="row" class="nowrap">@if(entry.refused())${visit.time(entry.at())}@else<a href="${Link.with("import/report", "id", entry.id())}">${visit.time(entry.at())}</a>@endif</th>
            <td class="short-text">${entry.actor()}</td>
            <td class="text">@if(entry.refused())<span class="badge bad">Not imported</span> @endif${Wording.withoutFlags(entry.summary())}</td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = log, link = "import")
    </section>
  @endif
`)
