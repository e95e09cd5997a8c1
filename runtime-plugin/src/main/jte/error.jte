@param Visit visit
@param String title
@template.layout(visit = visit, title = title, section = "", content = @`
  <section class="card empty">
    <h1>${title}</h1>
    <p id="notice" role="alert">${visit.notice().orElseThrow().text()}</p>
    <a class="button" href="./">Go to this week</a>
  </section>
`)
