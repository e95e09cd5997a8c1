@param long groups
@if(groups > 0)<p class="notice">${Figures.count(groups, "group")} ${groups == 1 ? "has" : "have"} not been decided on this week's latest data, so this page may miss something. <a href="./">Run the week</a> to bring it up to date.</p>@endif
