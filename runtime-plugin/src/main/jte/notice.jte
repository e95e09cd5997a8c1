@param Visit visit
@if(visit.notice().isPresent())
  !{var notice = visit.notice().get();}
  <p id="notice" class="notice ${notice.tone().css()}" role="${notice.tone() == Tone.GOOD ? "status" : "alert"}">${notice.text()}</p>
@endif
