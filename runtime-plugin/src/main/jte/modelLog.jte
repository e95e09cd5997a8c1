@import java.util.List
@import org.jointly.store.ModelEvent
@param Visit visit
@param List<ModelEvent> log
@if(!log.isEmpty())
  <section class="card stack tight">
    <h2>Latest changes</h2>
    <dl class="facts">
      @for(var event : log)
        <dt>${visit.time(event.at())}</dt><dd>${Wording.event(event)} by ${event.actor()}. <span class="soft">${event.reason()}</span></dd>
      @endfor
    </dl>
  </section>
@endif
