@import java.util.List
@import java.util.Set
@param Visit visit
@param String name
@param boolean isNew
@param DraftPreview preview
@param Set<String> asked
!{var history = preview.history(); var stock = preview.stockBySku();}
@template.layout(visit = visit, title = "Check the files", section = "groups", content = @`
  <h1>${name}</h1>
  @template.steps(current = 2)
  @template.notice(visit)
  @if(preview.fault() != null)<p class="notice bad" id="fault" role="alert">${preview.fault()}</p>@endif
  <form class="stack" method="post" action="${visit.request().link()}">
    @template.csrf(visit)
    <input type="hidden" name="previewed" value="${UploadPages.options(visit.form())}">
    @if(preview.fault() == null)
      <div class="columns three">@for(var reading : preview.readings().entrySet())@template.reading(reading.getKey(), reading.getValue())@endfor</div>
    @endif
    @template.readOptions(form = visit.form(), open = preview.fault() != null)
    @if(preview.catalogue() == null)
      <p><a class="button" href="${Link.with("upload", "id", visit.groupId())}">Choose other files</a></p>
    @else
      @if(!asked.isEmpty())<p class="notice warn">No file gives the stock of ${Figures.count(asked.size(), "item")}. Type what is on hand below. An empty field counts as 0.</p>@endif
      <section class="card flush">
        <header><h2>${Figures.count(preview.catalogue().items().size(), "item")}@if(history != null), with ${Figures.count(history.weeks(), "week")} of sales from ${Figures.day(history.firstWeek())} to ${Figures.day(history.end().minusDays(1))}@endif</h2></header>
        <div class="scroll"><table class="dense">
          <thead><tr>
            <th scope="col">Item</th>
            @for(String heading : List.of("Unit cost", "Holding a year", "Backlog a year", "Lead time in weeks", "Pack size", "Sold a week", "On hand"))<th scope="col" class="number">${heading}</th>@endfor
          </tr></thead>
          <tbody>
          @for(var item : preview.catalogue().items())
            !{String field = Form.field(DraftPreview.STOCK, item.sku());}
            <tr>
              @template.itemName(item.sku(), item.description())
              <td class="number">${Figures.money(item.unitCost())}</td>
              <td class="number">${Figures.money(item.holdingCost())}</td>
              <td class="number">${Figures.money(item.backlogCost())}</td>
              <td class="number">${item.terms().leadTimeWeeks()}</td>
              <td class="number">${item.terms().packSize() == 0 ? Figures.NONE : Figures.quantity(item.terms().packSize())}</td>
              <td class="number">${Figures.tenths(preview.weeklySales(item.sku()))}</td>
              <td class="number">
                @if(asked.contains(item.sku()))
                  <input class="amount" type="number" step="any" name="${field}" value="${visit.form().text(field)}" placeholder="0" aria-label="Stock of ${item.sku()}" data-no-enter>
                @else
                  ${stock.containsKey(item.sku()) ? Figures.quantity(stock.get(item.sku()).onHand()) : "As before"}
                @endif
              </td>
            </tr>
          @endfor
          </tbody>
        </table></div>
        <footer class="bar stuck">
          <a class="button" href="${Link.with("upload", "id", visit.groupId())}">Choose other files</a>
          <span class="row">
            <span class="soft small" data-while-busy hidden>Tuning the policies…</span>
            <button class="primary" name="save" value="yes">${isNew ? "Save and make the first proposal" : "Save and decide this week"}</button>
          </span>
        </footer>
      </section>
    @endif
  </form>
`)
