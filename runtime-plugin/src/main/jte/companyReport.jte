@import org.jointly.engine.imports.ImportReport
@param Visit visit
@param long id
@param ImportReport report
!{String link = Link.with("import/report", "id", id);}
@template.layout(visit = visit, title = "Import " + id, section = "import", content = @`
  <header><h1>Import ${id}</h1><p class="soft">What it changed at the time.</p></header>
  @template.importTotals(report)
  <div class="columns three">
    @for(var reading : report.readings().entrySet())
      <section class="card stack tight">
        <h2>${Wording.action(reading.getKey().label())} <span class="soft small plain">${reading.getValue().file()}</span></h2>
        @template.reading(reading.getValue())
      </section>
    @endfor
  </div>
  @template.importedGroups(visit, report, link, true)
  @template.itemChanges(visit, report, link)
`)
