@param Visit visit
@template.layout(visit = visit, title = "Welcome", section = "week", content = @`
  @template.notice(visit)
  <section class="card empty">
    <h1>Get your first proposal</h1>
    <p>Each week, Jointly decides whether to order from a supplier and how much, weighing the cost of an order against the cost of stock and shortages. Start with two files: one supplier's items, and their sales.</p>
    @template.steps(current = 1)
    <a class="button primary" href="upload">Upload two files</a>
  </section>
  @if(visit.isAdministrator())
    <section class="card spread">
      <div><h2>Or connect your ERP</h2><p class="soft">A run then finds the groups by warehouse and supplier, and reads their stock and sales.</p></div>
      <div class="row"><a class="button" href="setup/connection">Set up the connection</a>@template.runButtons(visit)</div>
    </section>
  @endif
`)
