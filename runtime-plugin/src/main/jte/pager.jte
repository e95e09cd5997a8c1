@import org.jointly.engine.site.Page
@param Page<?> page
@param String link
@param String name = "page"
!{int number = page.offset() / page.limit() + 1;}
@if(page.total() > page.limit())
  <footer>
    <nav class="spread" aria-label="Pages">
      <span class="soft small">${Figures.quantity(page.offset() + 1)} to ${Figures.quantity(page.offset() + page.items().size())} of ${Figures.quantity(page.total())}</span>
      <span class="row">
        @if(number > 2)<a class="button" href="${link}">First</a>@endif
        @if(number > 1)<a class="button" rel="prev" href="${Link.with(link, name, number - 1)}">Previous</a>@endif
        @if(page.offset() + page.limit() < page.total())<a class="button" rel="next" href="${Link.with(link, name, number + 1)}">Next</a>@endif
      </span>
    </nav>
  </footer>
@endif
