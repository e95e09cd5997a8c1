@import java.util.List
@import java.util.Map
@import org.jointly.engine.imports.GroupPreview
@import org.jointly.problem.InputException
@param Visit visit
@param String name
@param boolean isNew
@param UploadDrafts.Draft draft
@param GroupPreview preview
@param InputException stop
@param Map<Integer, ColumnChoices> columns
!{String link = Link.with(Link.with("upload/preview", "id", visit.groupId()), "draft", draft.key());}
@template.layout(visit = visit, title = "Check the files", section = "groups", content = @`
  <h1>${name}</h1>
  @template.steps(current = 2)
  @template.notice(visit)
  <form class="stack" method="post" action="${link}">
    @template.csrf(visit)
    @if(preview != null)
      @if(!isNew)@template.importTotals(report = preview.report(), withGroups = false)@elseif(!preview.report().notes().isEmpty())<div class="notice">@template.points(preview.report().notes().stream().map(Wording::withoutFlags).toList())</div>@endif
      @template.unlistedItems(preview.report())
      @if(!preview.alsoIn().isEmpty())
        <div class="notice warn spread" id="elsewhere">
          <input type="hidden" name="offersMove" value="yes">
          <label><input type="checkbox" name="takesItems" value="yes" checked="${draft.choices().takesItems()}" aria-label="Move them here"> Move ${Figures.count(preview.alsoIn().size(), "item")} here from ${String.join(", ", preview.alsoIn().values().stream().distinct().limit(3).toList())}, with their sales and stock. Otherwise both groups order them.</label>
          <button name="again" value="yes">Apply</button>
        </div>
      @endif
    @endif
    @template.draftFiles(draft = draft, readings = preview == null ? Map.of() : preview.report().readings(), columns = columns, stop = stop)
    @if(preview != null)
      !{var history = preview.history();}
      @if(!isNew)@template.itemChanges(visit, preview.report(), link)@endif
      @if(!preview.unstocked().isEmpty())<p class="notice warn">No file gives the stock of ${Figures.count(preview.unstocked().size(), "item")}. Type what is on hand below. An empty field counts as the grey figure.</p>@endif
      <section class="card flush">
        <header><h2>${Figures.count(preview.catalogue().items().size(), "item")}@if(history.weeks() > 0), with ${Figures.count(history.weeks(), "week")} of sales from ${Figures.day(history.firstWeek())} to ${Figures.day(history.end().minusDays(1))}@endif</h2></header>
        <div class="scroll"><table class="dense">
          <thead><tr>
            <th scope="col">Item</th>
            @for(String heading : List.of("Unit cost", "Holding a year", "Backlog a year", "Lead time in weeks", "Pack size", "Sold a week", "On hand"))<th scope="col" class="number">${heading}</th>@endfor
          </tr></thead>
          <tbody>
          @for(var item : preview.catalogue().items())
            !{String field = Form.field(UploadPages.STOCK, item.sku()); String onHand = Figures.quantity(preview.onHand().getOrDefault(item.sku(), 0.0));}
            <tr>
              @template.itemName(item.sku(), item.description())
              <td class="number">${Figures.money(item.unitCost())}</td>
              <td class="number">${Figures.money(item.holdingCost())}</td>
              <td class="number">${Figures.money(item.backlogCost())}</td>
              <td class="number">${item.terms().leadTimeWeeks()}</td>
              <td class="number">${item.terms().packSize() == 0 ? Figures.NONE : Figures.quantity(item.terms().packSize())}</td>
              <td class="number">${Figures.tenths(UploadPages.weeklySales(preview, item.sku()))}</td>
              <td class="number">
                @if(preview.unstocked().contains(item.sku()))
                  <input class="amount" type="number" step="any" name="${field}" value="${visit.form().text(field)}" placeholder="${onHand}" aria-label="Stock of ${item.sku()}" data-no-enter>
                @else
                  ${onHand}
                @endif
              </td>
            </tr>
          @endfor
          </tbody>
        </table></div>
      </section>
    @endif
    <footer class="card bar stuck">
      <a class="button" href="${Link.with("upload", "id", visit.groupId())}">Choose other files</a>
      <span class="row">
        @if(preview == null)
          <button class="primary" name="again" value="yes">Read them again</button>
        @else
          <span class="soft small" data-while-busy hidden>Tuning the policies…</span>
          <button class="primary" name="save" value="yes">${isNew ? "Save and make the first proposal" : "Save and decide this week"}</button>
        @endif
      </span>
    </footer>
  </form>
`)
