@param Visit visit
@param long limit
@template.layout(visit = visit, title = "Welcome", section = "week", content = @`
  <header>
    <h1>Get your first proposal</h1>
    <p class="soft">Each week, Jointly decides whether to order from each supplier and how much. Start with three exports that cover the whole company.</p>
  </header>
  @template.steps(current = 1)
  @template.notice(visit)
  <div class="columns">
    <section class="card stack"><h2>Import the company</h2>@template.companyForm(visit, false, limit)</section>
    <section class="card stack tight"><h2>What the files hold</h2>@template.companyFiles()</section>
  </div>
  <section class="card spread">
    <div><h2>Or try one supplier</h2><p class="soft">Its items and their sales are enough.</p></div>
    <a class="button" href="upload">Upload two files</a>
  </section>
  @if(visit.isAdministrator())
    <section class="card spread">
      <div><h2>Or connect your ERP</h2><p class="soft">A run then finds the groups by warehouse and supplier, and reads their stock and sales.</p></div>
      <div class="row"><a class="button" href="setup/connection">Set up the connection</a>@template.runButtons(visit)</div>
    </section>
  @endif
`)
