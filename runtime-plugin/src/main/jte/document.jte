@param Visit visit
@param String title
@param gg.jte.Content content
@param boolean charts = false
<!DOCTYPE html>
<html lang="en">
<head>
  <meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <title>${title} · Jointly</title>
  <base href="${visit.request().root()}/">
  <link rel="icon" href="${visit.asset("icon.svg")}" type="image/svg+xml">
  <link rel="stylesheet" href="${visit.asset("base.css")}">
  <link rel="stylesheet" href="${visit.asset("parts.css")}">
  <script defer src="${visit.asset("console.js")}"></script>
  @if(charts)
    <script defer src="${visit.asset("chart-library.js")}"></script>
    <script defer src="${visit.asset("charts.js")}"></script>
  @endif
</head>
<body>
${content}
</body>
</html>
