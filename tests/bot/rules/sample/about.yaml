# An invented rulebook for the tests. No insurer has these rules.
name: Образец
insurer: Вымышленный страховщик
title: Учебные правила страхования сыпучих грузов
edition: образец
insures: зерно и корма
