@import java.util.List
@import java.util.Map
@import org.jointly.engine.projection.Need
@import org.jointly.engine.buyer.Needs
@import org.jointly.engine.site.Page
@import org.jointly.engine.buyer.Fact.FactKind
@import org.jointly.engine.projection.Need.NeedKind
@param Visit visit
@param Page<Need> page
@param NeedKind kind
@param boolean aside
@param List<Needs.NeedTotal> totals
@param long behind
@param Map<String, String> groups
@template.layout(visit = visit, title = "What needs me", section = "needs", content = @`
  <header class="spread">
    <div><h1>What needs me</h1><p class="soft">Across the company, the most money first. Goods are valued at cost.</p></div>
    <span class="row"><a class="button" href="items">All items</a><a class="button" href="${FactPages.link(FactKind.PROMOTION, "", "")}">Tell it what you know</a></span>
  </header>
  @template.notice(visit)
  @template.behind(behind)
  <nav class="figures" aria-label="Kinds">
    @for(var total : totals)
      <a class="figure" href="${NeedPages.link(total.kind(), false)}" aria-current="${total.kind() == kind ? "page" : null}">${NeedPages.badge(total.kind()).text()}<strong>${total.count() == 0 ? Figures.NONE : Figures.rough(total.money())}</strong>${total.count() == 0 ? "Nothing" : "at stake, in " + Figures.count(total.count(), total.kind() == NeedKind.LATE_ORDER || total.kind() == NeedKind.DOUBTFUL_DATA ? "group" : "item")}</a>
    @endfor
  </nav>
  <section class="card flush">
    <header>
      <nav class="chips" aria-label="Show">
        @template.tab(link = NeedPages.link(null, false), label = "All", current = kind == null && !aside)
        @template.tab(link = NeedPages.link(null, true), label = "Set aside", current = aside)
      </nav>
    </header>
    @if(page.total() == 0)
      <div class="empty"><h2>${aside ? "Nothing is set aside" : "Nothing needs you here"}</h2></div>
    @else
      <div class="scroll"><table id="needs">
        <thead><tr>
          <th scope="col">Item</th><th scope="col">What</th><th scope="col" class="number nowrap">At stake</th>
          <th scope="col"><span class="unseen">Actions</span></th>
        </tr></thead>
        <tbody>
        @for(var need : page.items())
          !{var action = NeedPages.action(need); String group = groups.get(need.group()); String subject = need.sku().isEmpty() ? group : need.sku();}
          <tr>
            <th scope="row" class="name">
              @if(need.sku().isEmpty())
                <a href="${Link.group(need.group())}">${group}</a><div class="soft small">The whole group</div>
              @else
                <a href="${Link.item(need.group(), need.sku())}">${need.name().isEmpty() ? need.sku() : need.name()}</a>
                <div class="soft small">@if(!need.name().isEmpty())${need.sku()} · @endif${group}</div>
              @endif
            </th>
            <td class="text">@template.badge(NeedPages.badge(need.kind()))<span class="why" title="${need.reason()}">${need.reason()}</span></td>
            <td class="number">${Figures.rough(need.money())}</td>
            <td class="actions">
              <form class="row" method="post" action="${visit.request().link()}">
                @if(need.kind().canBeSetAside())
                  @template.csrf(visit)
                  <input type="hidden" name="group" value="${need.group()}"><input type="hidden" name="kind" value="${Form.key(need.kind())}"><input type="hidden" name="sku" value="${need.sku()}">
                  <button name="do" value="${aside ? "back" : "aside"}" aria-label="${aside ? "Bring back" : "Set aside"}: ${subject}">${aside ? "Bring back" : "Set aside"}</button>
                @endif
                <a class="button" href="${action.link()}" aria-label="${action.label()}: ${subject}">${action.label()}</a>
              </form>
            </td>
          </tr>
        @endfor
        </tbody>
      </table></div>
      @template.pager(page = page, link = NeedPages.link(kind, aside))
    @endif
  </section>
`)
