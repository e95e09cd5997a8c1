@import org.jointly.engine.proposal.Letterhead
@import org.jointly.engine.proposal.SupplierOrder
@import org.jointly.engine.site.Page
@import org.jointly.engine.site.Week
@param Visit visit
@param String title
@param Letterhead letterhead
@param Page<SupplierOrder> page
@param String back
@param Week week
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title}</title>
  <base href="${visit.request().root()}/">
  <link rel="icon" href="${visit.asset("icon.svg")}" type="image/svg+xml">
  <link rel="stylesheet" href="${visit.asset("base.css")}">
  <link rel="stylesheet" href="${visit.asset("parts.css")}">
  <link rel="stylesheet" href="${visit.asset("print.css")}">
  <script defer src="${visit.asset("console.js")}"></script>
</head>
<body>
<main class="desk">
  <header class="stack screen-only">
    <div class="spread">
      <div>
        <h1>${week == null ? title : "Purchase orders"}</h1>
        @if(week != null)<p class="soft">${Figures.count(page.total(), "order")} approved in ${Figures.week(week).toLowerCase(java.util.Locale.ROOT)}. Each starts on a new sheet.</p>@endif
      </div>
      <div class="row">
        <a class="button" href="${back}">Back</a>
        @if(page.total() > 0)<button class="primary" type="button" data-print hidden>Print or save as PDF</button>@endif
      </div>
    </div>
    @if(week != null)
      <form class="row" action="print">
        <input type="week" name="week" value="${week.toString()}" aria-label="Week" pattern="\d{4}-W\d\d" required>
        <button>Show that week</button>
      </form>
      @template.pager(page = page, link = Link.with("print", "week", week))
    @endif
    @if(letterhead.company().isEmpty() && page.total() > 0)
      <p class="notice warn">Your company's name is not on the order yet. @if(visit.isAdministrator())<a href="setup/letterhead">Add it.</a>@else An administrator can add it under Set-up.@endif</p>
    @endif
    @if(page.total() > 0)<p class="soft small">If no ERP is connected, <a href="download">mark each order as imported</a> once you have placed it.</p>@endif
    @if(page.total() == 0)<div class="card empty"><h2>Nothing to print</h2><p>An order can be printed once it is approved.</p></div>@endif
  </header>
  @for(var order : page.items())@template.purchaseOrder(order, letterhead)@endfor
</main>
</body>
</html>
