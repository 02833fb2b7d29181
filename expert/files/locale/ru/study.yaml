# Reading a study, and the starter study.
"'{name}' is also an id under people.": "«{name}» уже обозначает запись в разделе people."
"'{name}' is also defined at {place}.": "«{name}» уже определено здесь: {place}."
"'{name}' is also placed at {place}.": "Положение «{name}» задано также здесь: {place}."
"'{name}' is also the id of an item.": "«{name}» уже обозначает единицу оборудования."
"'{name}' needs one count of people.": "Для «{name}» численность людей нужно задать ровно одним способом."
"'{name}' needs one place.": "Для «{name}» положение нужно задать ровно одним способом."
"'{value}' holds no time of day.": "В «{value}» нет времени суток."
"'{value}' is a network address.": "«{value}» — это сетевой адрес."
"'{value}' is not a pair of numbers.": "«{value}» не является парой чисел."
"'{word}' means {name}: {value}.": "«{word}» означает {name}: {value}."
"A bund {height:g} m high is unusual. Check the unit.":
  "Высота обвалования {height:g} м необычна. Проверьте единицу измерения."
"A calm ({share:.3g} % of the time) is taken as {speed:g} m/s from every side, class {day} by day and {night} by night.":
  "Штиль ({share:.3g} % времени) принят как ветер {speed:g} м/с любого направления с классом устойчивости {day} днём и {night} ночью."
"A density needs an area.": "Для плотности нужна площадь."
"A fault tree file whose top event gives leak_frequency":
  "Файл дерева отказов, головное событие которого даёт leak_frequency"
"A flow by volume is taken as liquid at the item's temperature.":
  "Объёмный расход пересчитан по плотности жидкости при температуре в оборудовании."
"A gas flow by volume has two readings: at the working pressure, or at the normal one.":
  "Объёмный расход газа читается двояко: при рабочих или при нормальных условиях."
"A line needs two different points.": "Для линии нужны две разные точки."
"A pressure that is not marked as gauge is read as absolute.": "Давление без пометки «изб.» принято как абсолютное."
"A shelter's vulnerability stands in for the building, and holds for everyone here.":
  "Коэффициент уязвимости в укрытии заменяет учёт здания и относится ко всем людям этой записи."
"A tag that no other item has": "Позиция, не повторяющаяся в перечне"
"A wind speed of 0 is taken as {speed:g} m/s.": "Нулевая скорость ветра принята равной {speed:g} м/с."
"Add a point.": "Добавьте точку."
"Add a row to the table weather_bins.": "Добавьте строку в таблицу weather_bins."
"Add it, or a 'kind', one of: {names}.": "Добавьте его или укажите «kind» из списка: {names}."
"Add observations.": "Добавьте наблюдения."
"Add what is missing.": "Добавьте недостающее."
"An absolute pressure must be above zero.": "Абсолютное давление должно быть больше нуля."
"An outline needs three different points.": "Для контура нужны три разные точки."
"Both a fault tree and a leak_frequency are given.": "Заданы и дерево отказов, и leak_frequency."
"Check its unit.": "Проверьте единицу измерения."
"Check site.origin, and that longitude comes before latitude.":
  "Проверьте site.origin и то, что долгота записана перед широтой."
"Choose another folder.": "Выберите другую папку."
"Copy the file next to the study.": "Скопируйте файл в папку расчёта."
"Distance along a line and its height there, as in 0 2; 100 5":
  "Расстояние вдоль линии и её высотная отметка, например 0 2; 100 5"
"Equipment": "Оборудование"
"Fill them in, then run: {command}": "Заполните их и выполните: {command}"
"Give a period in every row and rows for both, or leave the periods out.":
  "Укажите период в каждой строке и строки для обоих периодов либо не указывайте периоды вовсе."
"Give either 'scale', in metres for a pixel, or 'width'.": "Укажите либо «scale» в метрах на пиксель, либо «width»."
"Give it a column 'share'; or 'time', 'wind_speed' and 'wind_from'.":
  "Добавьте столбец «share» либо столбцы «time», «wind_speed» и «wind_from»."
"Give it a property 'layer', one of: {names}.": "Добавьте ему свойство «layer» из списка: {names}."
"Give one of: count; day and night; shifts; density; traffic.":
  "Укажите что-то одно: count; day и night; shifts; density; traffic."
"Give site.origin: the longitude and latitude of x = y = 0.":
  "Укажите site.origin: долготу и широту точки x = y = 0."
"Give the flow first, then the head.": "Сначала указывайте подачу, затем напор."
"Give two or more pairs, in order.": "Укажите не менее двух пар по порядку."
"Give x and y, or an outline, or a route.": "Укажите x и y, либо контур (outline), либо трассу (route)."
"If it is a gauge pressure, write the unit as '{unit} g'.":
  "Если давление избыточное, запишите единицу как «{unit} изб.»."
"If it is empty: {value}.": "Если не заполнено: {value}."
"It may be a gauge pressure.": "Возможно, это избыточное давление."
"Items stand on one spot. Check their x and y, which are in metres.":
  "Несколько единиц оборудования стоят в одной точке. Проверьте x и y: они задаются в метрах."
"Leave out 'building' and 'indoors', or list those outside apart.":
  "Уберите «building» и «indoors» или опишите людей вне укрытия отдельной записью."
"List its corners in order around it.": "Перечислите его вершины в порядке обхода."
"Make them add up to 1 at most.": "Их сумма не должна превышать 1."
"Make them add up to 1.": "Их сумма должна быть равна 1."
"Mend these first.": "Сначала исправьте их."
"Merge classes with like wind speeds.": "Объедините классы с близкими скоростями ветра."
"My site": "Моя площадка"
"Name a column, or write {word}.": "Укажите столбец или напишите {word}."
"Name a file, or start each entry with '- '.": "Укажите файл или начните каждую запись с «- »."
"Name a file, or write knowledge in place.": "Укажите файл или запишите знания прямо здесь."
"Name a study file or an equipment table, or start one with 'risk-expert init'.":
  "Укажите файл расчёта или перечень оборудования либо создайте их командой «risk-expert init»."
"Name a table under 'equipment'.": "Укажите таблицу в ключе «equipment»."
"Name one of: {names}.": "Укажите один из файлов: {names}."
"No method is named: {name} is used.": "Методика не указана: применяется {name}."
"No weather class holds this observation.": "Это наблюдение не относится ни к одному классу метеоусловий."
"No wind rose is given: the wind blows from every side alike.":
  "Роза ветров не задана: все направления приняты равновероятными."
"One person's presence is greater than the occupancy of the whole group.":
  "Время присутствия одного человека больше, чем время присутствия всей группы."
"Only one of day and night is given, and is taken for both. Write 0 if nobody is there.":
  "Численность задана только для дня или только для ночи и принята круглосуточной. Если людей нет, укажите 0."
"Outcome shares in place of the trees, as in fireball: 0.7; none: 0.3":
  "Доли исходов вместо деревьев событий, например fireball: 0.7; none: 0.3"
"Points of a line on the plan, as in 0 0; 50 0; 50 30": "Точки трассы на плане, например 0 0; 50 0; 50 30"
"Pressures in {unit} are often gauge, but are read as absolute. Mark them 'g' or 'abs'.":
  "Давление в {unit} часто бывает избыточным, но принято как абсолютное. Добавьте пометку «изб.» или «абс.»."
"Reading stopped after {count} errors.": "Чтение остановлено после {count} ошибок."
"Replace the examples with your site. x is east and y is north, in metres.":
  "Замените примеры данными своей площадки. Ось x направлена на восток, ось y — на север, в метрах."
"Required.": "Обязательный столбец."
"Rule '{rule}' compares {name} with '{word}', and takes '{cell}' for another word.":
  "Правило «{rule}» сравнивает {name} с «{word}» и считает «{cell}» другим словом."
"Rule '{rule}' names the substance '{word}', which is not known.":
  "В правиле «{rule}» названо неизвестное вещество «{word}»."
"Save the plan as a smaller PNG.": "Сохраните план как PNG меньшего размера."
"Shifts are averaged over the day and over the night.": "Численность смен осреднена за дневной и за ночной период."
"Some positions are in longitude and latitude and others in metres, and nothing ties the two.":
  "Часть координат задана долготой и широтой, часть — в метрах, и связь между ними не указана."
"Take a longer step or a smaller extent.": "Увеличьте шаг или уменьшите область."
"The GeoJSON property '{name}' is not known, and is not read.":
  "Свойство GeoJSON «{name}» неизвестно и не учитывается."
"The default presence is multiplied by the occupancy.":
  "Время присутствия по умолчанию умножено на долю года, в которую группа находится на месте."
"The direction '{name}' is given twice.": "Направление «{name}» задано дважды."
"The extent has no area.": "Площадь области равна нулю."
"The feature does not say what it is.": "Не указано, что представляет собой объект."
"The feature lies more than {limit} km from the origin.":
  "Объект удалён от начала координат более чем на {limit} км."
"The file exists, and is left as it is.": "Файл уже существует и оставлен без изменений."
"The first numbers of the pairs must rise from zero or more.":
  "Первые числа пар должны быть неотрицательными и возрастать."
"This is not a study: it has '{key}' and no 'equipment'.": "Это не файл расчёта: в нём есть «{key}» и нет «equipment»."
"Give it to 'risk-expert {command}'.": "Передайте его команде «risk-expert {command}»."
"It holds knowledge: name a study, and add this file with --knowledge.": "В нём база знаний: укажите файл расчёта и добавьте этот файл через --knowledge."
"The folder holds no study.": "В папке нет файла расчёта."
"The folder holds several studies.": "В папке несколько файлов расчёта."
"The height profile does not end where the line does.": "Конец высотного профиля не совпадает с концом линии."
"The ids '{first}' and '{second}' look alike, and count as two items.":
  "Обозначения «{first}» и «{second}» похожи, но учтены как две единицы оборудования."
"The item has a route, but is not a line.": "Для оборудования задана трасса, хотя оно не является линией."
"The item stands outside its bund {name}.": "Оборудование находится вне своего обвалования {name}."
"The item stands outside the site's boundary.": "Оборудование находится за границей площадки."
"The length is {given:g} m, but the route measures {found:.0f} m.":
  "Указана длина {given:g} м, а длина трассы равна {found:.0f} м."
"The lower left corner of the site plan is put at x = y = 0.":
  "Левый нижний угол плана площадки помещён в точку x = y = 0."
"The map would have {count:.3g} cells, and the limit is {limit}.":
  "Число ячеек карты составило бы {count:.3g} при пределе {limit}."
"The observations are in universal time, but day and night are counted as if it were local.":
  "Наблюдения даны во всемирном времени, а день и ночь определены так, как если бы оно было местным."
"The observations are too few to stand for a whole year.": "Наблюдений слишком мало, чтобы представлять весь год."
"The outline crosses itself or has no area.": "Контур пересекает сам себя или имеет нулевую площадь."
"The outside cause fails no item.": "Внешняя причина не повреждает ни одной единицы оборудования."
"The picture needs one scale.": "Масштаб изображения нужно задать ровно одним способом."
"The position is more than {limit:g} km from the middle of the plant.":
  "Точка удалена от центра объекта более чем на {limit:g} км."
"The pump curve's flows are read as m3/s, and are unusually large. Name their unit.":
  "Подача в характеристике насоса прочитана в м³/с и необычно велика. Укажите единицу измерения."
"The pump's head does not fall as its flow rises.": "Напор насоса не убывает с ростом подачи."
"The rose is in per cent, but 'calm: {calm:g}' is read as {share:g} %. Write it with the sign %.":
  "Роза ветров задана в процентах, но «calm: {calm:g}» прочитано как {share:g} %. Запишите значение со знаком %."
"The shares add up to {total:.4g}.": "Сумма долей равна {total:.4g}."
"The shares of {name} add up to {total:.4g}, not to 1 or 100 %, and are scaled.":
  "Сумма долей в {name} равна {total:.4g}, а не 1 или 100 %; доли нормированы."
"The site has more than one boundary.": "Для площадки задано несколько границ."
"The stability of {count} observations is estimated from the hour and the wind.":
  "Класс устойчивости оценён по времени суток и скорости ветра; число таких наблюдений: {count}."
"The study draws no bunds, so the items in '{name}' are taken to have none.":
  "Обвалования не заданы, поэтому оборудование в «{name}» считается необвалованным."
"The study lists no equipment.": "В расчёте не задано оборудование."
"The table does not give both the day and the night.": "Таблица не описывает оба периода: день и ночь."
"The table holds neither shares nor observations.": "В таблице нет ни повторяемостей, ни наблюдений."
"The tank stands inside a bund, but its row names none, so none is credited.":
  "Резервуар стоит внутри обвалования, но в его строке оно не указано и потому не учтено."
"The volume is {given:g} m3, but the dimensions give {found:.0f} m3.":
  "Указан объём {given:g} м³, а по размерам получается {found:.0f} м³."
"The weather by day": "Метеоусловия днём"
"The weather by night": "Метеоусловия ночью"
"The weather has {count} classes, and the limit is {limit}.":
  "Число классов метеоусловий — {count} при пределе {limit}."
"There is no method pack '{name}'.": "Нет пакета методики «{name}»."
"This is not a PNG or JPEG picture of at most {limit} million pixels.":
  "Это не изображение PNG или JPEG размером до {limit} млн пикселей."
"Traffic needs a route, a speed and the occupants of one vehicle.":
  "Для транспортного потока нужны трасса, скорость и число людей в одном транспортном средстве."
"Volume flow and head of the pump that feeds a line, as in 0 90; 0.1 60":
  "Подача и напор насоса, питающего линию, например 0 90; 0.1 60"
"What the outcome shares leave over is harmless.": "Остаток долей исходов до единицы принят безопасным исходом."
"What you leave out gets a default, which the report lists.":
  "Для пропущенных данных берутся значения по умолчанию; они перечисляются в отчёте."
"Write a value from 0 to 1.": "Укажите значение от 0 до 1."
"Write degrees from 0 to 360.": "Укажите градусы от 0 до 360."
"Write each name once, as in 'a: 0.7; b: 0.3'.": "Укажите каждое имя один раз, например «a: 0.7; b: 0.3»."
"Write it as [west, south, east, north].": "Запишите её как [запад, юг, восток, север]."
"Write it as in 2024-01-31 14:00, or 14.": "Запишите его в виде 2024-01-31 14:00 или 14."
"Write it in kg/s, t/h or Nm3/h.": "Укажите его в кг/с, т/ч или нм³/ч."
"Write the pairs as in '0 0; 10 5', or [[0, 0], [10, 5]].": "Запишите пары в виде «0 0; 10 5» или [[0, 0], [10, 5]]."
"Write the shifts as in '8-20: 12; 20-8: 4'.": "Запишите смены в виде «8-20: 12; 20-8: 4»."
"Wrote {study} and {table} to {folder}.": "Файлы {study} и {table} записаны в папку {folder}."
"no": "нет"
"or the name of a joint table, or of a file of hourly observations":
  "или имя сводной таблицы либо файла часовых наблюдений"
"Fault tree {file}: {text}": "Дерево отказов {file}: {text}"
"the top event of the fault tree {file}": "головное событие дерева отказов {file}"
"where the risk is wanted as a number": "точки, в которых нужно значение риска"
"x = y = 0 is put at longitude {longitude}, latitude {latitude}.":
  "Начало координат помещено в точку с долготой {longitude} и широтой {latitude}."
"yes": "да"
"{count} observations are counted into the classes of the table weather_bins.":
  "Наблюдения распределены по классам таблицы weather_bins; их число: {count}."
"{count} observations have no wind speed, and are left out.":
  "Наблюдения без скорости ветра исключены; их число: {count}."
"{flow} of liquid at {density:.4g} kg/m3": "{flow} жидкости плотностью {density:.4g} кг/м³"
"{flow} times the molar mass": "{flow}, умноженное на молярную массу"
"{title} ({name}) is not given: taken as {value}.": "{title} ({name}): не задано, принято {value}."
"{title} ({name}) of {value} is unusual: {sign} {limit}. Check the value and its unit.":
  "{title} ({name}): значение {value} необычно ({sign} {limit}). Проверьте его и единицу измерения."
"{value} is not a probability.": "{value} не является вероятностью."
"The study.yaml beside this table is not read. Name the folder to use its substances, bunds and people.": "Файл study.yaml рядом с этой таблицей не читается. Чтобы учесть его вещества, обвалования и людей, укажите папку."
