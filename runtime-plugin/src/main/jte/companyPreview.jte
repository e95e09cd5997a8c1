@import java.util.Map
@import org.jointly.engine.imports.ImportReport
@import org.jointly.problem.InputException
@param Visit visit
@param UploadDrafts.Draft draft
@param ImportReport report
@param InputException stop
@param Map<Integer, ColumnChoices> columns
!{String link = Link.with("import/preview", "draft", draft.key());}
@template.layout(visit = visit, title = "Check the import", section = "import", content = @`
  <h1>Check the import</h1>
  @template.steps(current = 2)
  @template.notice(visit)
  <form class="stack" method="post" action="${link}">
    @template.csrf(visit)
    @if(report != null)
      @template.importTotals(report)
      @template.unlistedItems(report)
    @endif
    @template.draftFiles(draft = draft, readings = report == null ? Map.of() : report.readings(), columns = columns, stop = stop, anyRole = true)
    @if(report != null)
      @template.importedGroups(visit, report, link, false)
      @template.itemChanges(visit, report, link)
    @endif
    <footer class="card bar stuck">
      <a class="button" href="import">Choose other files</a>
      <span class="row">
        <span class="soft small" data-while-busy hidden>Reading the files…</span>
        @if(report == null)<button class="primary" name="again" value="yes">Read them again</button>@else<button class="primary" name="save" value="yes">Import and decide</button>@endif
      </span>
    </footer>
  </form>
`)
