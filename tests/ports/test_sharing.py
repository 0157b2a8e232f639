"""The rules by which TVs and dialogs hold one port."""

from custom_components.lg_rs232.ports.sharing import async_lease
from tests.support.rig import PORT
from tools.simulator import Line, MemoryPort

OTHER = "socket://other:1"


async def test_second_holder_at_the_same_speed_does_not_open_the_port_again(rig):
    await rig.add()
    lease = await async_lease(rig.hass, PORT, 9600)
    await rig.wait(1)
    assert lease.port.error is None
    await lease.async_release()
    await rig.wait(1)
    assert rig.port.opens == 1


async def test_tv_may_have_another_speed_than_a_dialog_is_trying(rig):
    lease = await async_lease(rig.hass, PORT, 115200)
    await rig.add()
    assert (rig.state(), rig.baud_rate) == ("on", 9600)
    await lease.async_release()


async def test_port_that_nobody_holds_is_forgotten(rig):
    await (await async_lease(rig.hass, PORT, 9600)).async_release()
    assert rig.hass.data["lg_rs232_ports"].open == []


async def test_port_goes_by_the_name_of_a_holder_that_is_left(rig):
    names = "socket://bridge:1", "tcp://bridge:1"
    rig.ports |= dict.fromkeys(names, rig.port)
    first, second = [await async_lease(rig.hass, name, 9600) for name in names]
    await rig.wait(1)
    await first.async_release()
    rig.port.hang_up()
    await rig.wait(10)
    assert second.port.device == names[1]
    await second.async_release()


async def test_tv_on_a_lost_port_is_not_reloaded_when_another_port_returns(rig):
    rig.ports[OTHER] = MemoryPort(Line())
    rig.ports[OTHER].unplug()
    await rig.load(device=OTHER)
    lost, before = rig.entry, rig.entry.runtime_data
    await rig.add(set_id=2)
    rig.port.unplug()
    await rig.wait(10)
    rig.port.plug_in()
    await rig.until(lambda: rig.state("media_player.lg_tv_2") == "on", 10)
    assert lost.runtime_data is before


async def test_tv_is_not_reloaded_because_its_own_port_is_lost(rig):
    await rig.add()
    before = rig.entry.runtime_data
    rig.port.unplug()
    await rig.wait(10)
    assert rig.entry.runtime_data is before
