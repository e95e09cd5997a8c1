@import org.jointly.engine.run.CompanyBacktest
@import org.jointly.engine.buyer.CompanyFigures
@param Visit visit
@param CompanyFigures figures
@param long behind
@param CompanyBacktest job
!{var fill = figures.fill(); var result = job == null ? null : job.result(); var accuracy = result == null ? null : result.accuracy();}
@template.layout(visit = visit, title = "The company", section = "company", charts = true, content = @`
  <header>
    <h1>The company</h1>
    <p class="soft"><a href="items">${Figures.count(figures.items(), "item")}</a> in ${Figures.count(figures.groups(), "group")}. Goods are valued at cost.</p>
  </header>
  @template.notice(visit)
  @template.behind(behind)
  @if(figures.groups() == 0)
    <section class="card empty"><h2>No figures yet</h2><p>They start with the first run.</p></section>
  @else
    <div class="figures" id="figures">
      <div class="figure">Stock value<strong>${Figures.rough(figures.stockValue())}</strong>on hand</div>
      @if(fill == null)
        <div class="figure">Fill rate<strong>${Figures.NONE}</strong>no sale was expected</div>
      @elseif(fill.target() == null)
        <div class="figure">Fill rate, estimated<strong>${Figures.percent(fill.rate())}</strong>over ${Figures.count(fill.weeks(), "week")}; no target is set</div>
      @else
        !{boolean alike = Figures.percent(fill.rate()).equals(Figures.percent(fill.rateOfTargeted()));}
        <div class="figure${fill.rateOfTargeted() < fill.target() ? " warn" : ""}">Fill rate, estimated<strong>${Figures.percent(fill.rate())}</strong>over ${Figures.count(fill.weeks(), "week")}${alike ? "," : "; " + Figures.percent(fill.rateOfTargeted())} against a target of ${Figures.percent(fill.target())}${alike ? "" : " for the items that have one"}</div>
      @endif
      <div class="figure">Expected spend<strong>${Figures.rough(figures.totalSpend())}</strong>over ${figures.spend().size()} weeks</div>
      <div class="figure">Forecast error<strong>${accuracy == null ? Figures.NONE : Figures.percent(accuracy.error())}</strong>${accuracy == null ? "not measured yet" : "against " + Figures.percent(accuracy.steadyError()) + " for a plain average"}</div>
      <div class="figure${result != null && result.saving() < 0 ? " warn" : ""}">Saving<strong>${result == null ? Figures.NONE : Figures.percent(result.saving())}</strong>${result == null ? "not measured yet" : "against " + (result.itemsWithOwnRule() > 0 ? "your " : "a textbook ") + "min/max"}</div>
    </div>
    <div class="columns">
      <section class="card stack tight">
        <h2>Expected spend, by week of order</h2>
        @template.chart(FigurePages.spend(figures))
        <p class="soft small">This week's orders, and then an estimate of the later ones if sales are as forecast. Freight is left out.</p>
      </section>
      <section class="card stack tight">
        <h2>What service costs in stock</h2>
        @template.chart(FigurePages.service(figures))
        <p class="soft small">An estimate for the coming weeks' sales, once any surplus is sold. <a href="${FactPages.linkToAll("")}">Set a target</a></p>
      </section>
    </div>
    <details class="card">
      <summary>The two charts in figures</summary>
      <div class="columns">
        <table class="dense">
          <thead><tr><th scope="col">Week of</th><th scope="col" class="number">Expected spend</th></tr></thead>
          <tbody>@for(var week : figures.spend())<tr><th scope="row" class="plain">${Figures.day(week.week().monday())}</th><td class="number">${Figures.rough(week.value())}</td></tr>@endfor</tbody>
        </table>
        <div><table class="dense" id="service">
          <thead><tr><th scope="col">Service target</th><th scope="col" class="number">Average stock value</th></tr></thead>
          <tbody>
          @for(var point : figures.service())<tr><th scope="row" class="plain">${FigurePages.target(point)}</th><td class="number">${Figures.rough(point.stockValue())}</td></tr>@endfor
          <tr><th scope="row">Your present settings</th><td class="number">${Figures.rough(figures.usualStock())}</td></tr>
          </tbody>
        </table></div>
      </div>
    </details>
    @template.companyBacktest(visit, job)
  @endif
`)
