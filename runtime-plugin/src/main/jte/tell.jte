@import org.jointly.engine.buyer.FactEffect
@import org.jointly.engine.buyer.Facts
@import org.jointly.engine.group.Group
@import org.jointly.engine.buyer.Fact.FactKind
@param Visit visit
@param FactKind kind
@param Group group
@param String sku
@param String search
@param FactEffect effect
!{var ask = FactForm.of(kind); var typed = visit.form(); String id = group == null ? "" : group.id();}
@template.layout(visit = visit, title = "Tell it what you know", section = "tell", content = @`
  <header>
    <h1>Tell it what you know</h1>
    <p class="soft">@if(group != null)${group.name()}. @endif You see the effect before anything is saved. What you save outlasts imports and readings of the ERP.</p>
  </header>
  <nav class="tabs" aria-label="What you know">
    @for(var option : FactKind.values())@template.tab(link = FactPages.link(option, id, sku), label = FactForm.of(option).name(), current = option == kind)@endfor
  </nav>
  @template.notice(visit)
  <form class="stack" method="post" action="${visit.request().link()}">
    @template.csrf(visit)
    <section class="card stack">
      <p class="soft">${ask.help()}</p>
      <div class="row top-aligned">
        @if(kind == FactKind.CLOSURE)
          @if(group == null)<label class="field"><span>Supplier</span><input name="supplier" value="${typed.text("supplier")}" required></label>@endif
        @elseif(search != null)
          <p class="field"><span>Items</span><a href="${Link.with("items", "q", search)}">${search.isEmpty() ? "Every item" : "All that match “" + search + "”"}</a></p>
        @elseif(ask.several())
          <label class="field"><span>Item codes, one a line</span><textarea name="sku" rows="3" cols="26" required>${typed.typedOr("sku", sku)}</textarea></label>
        @else
          <label class="field"><span>Item code</span><input name="sku" value="${typed.typedOr("sku", sku)}" required></label>
        @endif
        @if(!ask.date().isEmpty())<label class="field"><span>${ask.date()}</span><input type="date" name="date" value="${typed.text("date")}" required></label>@endif
        @if(!ask.until().isEmpty())<label class="field"><span>${ask.until()}</span><input type="date" name="until" value="${typed.text("until")}" required="${kind == FactKind.CLOSURE}"></label>@endif
        @if(!ask.amount().isEmpty())<label class="field"><span>${ask.amount()}</span><input type="number" min="0" step="any" name="amount" value="${typed.text("amount")}"></label>@endif
        @if(!ask.like().isEmpty())<label class="field"><span>${ask.like()}</span><input name="like" value="${typed.text("like")}"></label>@endif
      </div>
      <p class="row"><button class="${effect == null ? "primary" : null}">Show the effect</button><span class="soft small" data-while-busy hidden>Working it out…</span></p>
    </section>
    @if(effect != null)
      <input type="hidden" name="seen" value="${FactForm.contents(typed)}">
      <section class="card flush" id="effect" aria-label="The effect">
        @for(var order : effect.orders())
          <header class="stack tight">
            <p class="lead"><strong>${order.groupName()}:</strong>
              @if(!order.lines().isEmpty())
                this week's order goes from ${order.valueBefore() == 0 ? "nothing" : Figures.money(order.valueBefore())} to <strong>${order.valueAfter() == 0 ? "nothing" : Figures.money(order.valueAfter())}</strong>.
              @else
                ${order.valueAfter() == 0 ? "there is still nothing to order this week." : "this week's order stays at " + Figures.money(order.valueAfter()) + "."}
              @endif
            </p>
            @if(!Figures.rough(order.salesBefore()).equals(Figures.rough(order.salesAfter())))<p class="soft">The sales expected in the next ${Facts.WEEKS} weeks go from ${Figures.rough(order.salesBefore())} to ${Figures.rough(order.salesAfter())}.</p>@endif
            @if(order.note() != null)<p class="notice warn">${order.note()}</p>@endif
          </header>
          @if(!order.lines().isEmpty())
            <div class="scroll"><table class="dense">
              <thead><tr><th scope="col">Item</th><th scope="col" class="number">Without it</th><th scope="col" class="number">With it</th></tr></thead>
              <tbody>
              @for(var line : order.lines().stream().limit(FactPages.LINES_SHOWN).toList())
                <tr>@template.itemName(line.sku(), line.name())<td class="number">${Figures.quantity(line.before())}</td><td class="number"><strong>${Figures.quantity(line.after())}</strong></td></tr>
              @endfor
              @if(order.lines().size() > FactPages.LINES_SHOWN)<tr><td colspan="3" class="soft small">And ${Figures.count(order.lines().size() - FactPages.LINES_SHOWN, "smaller change")}.</td></tr>@endif
              </tbody>
            </table></div>
          @endif
        @endfor
        <footer class="bar stuck">
          <span class="soft small">Nothing is saved yet.@if(effect.items() > 1) It is for ${Figures.count(effect.items(), "item")} in ${Figures.count(effect.groups(), "group")}.@endif@if(effect.groups() > effect.orders().size()) Only the first ${effect.orders().size()} groups are shown.@endif</span>
          <button class="primary" name="save" value="yes">Save</button>
        </footer>
      </section>
    @endif
  </form>
`)
